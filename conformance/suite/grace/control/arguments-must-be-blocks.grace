method refusal(action) {
    try { action.apply } catch { e: TypeError → print "TypeError" }
}
refusal { if (true) then 5 }
refusal { if (false) then { 1 } else 5 }
refusal { match (1) case 1 else { 2 } }
refusal { match (1) case { 2 → 3 } else 5 }
refusal { try { 1 } finally 5 }
