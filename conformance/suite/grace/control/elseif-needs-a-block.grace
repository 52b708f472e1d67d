if (false) then { 1 } elseif (true) then { 2 }
