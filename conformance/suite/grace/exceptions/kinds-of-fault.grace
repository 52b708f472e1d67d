method kindOf(action) { try (action) catch { e: ProgrammingError -> print(e.exception) } }
var unset
kindOf { unset }
kindOf { 1.missing }
kindOf { 1 < "2" }
kindOf { match 1 case { 2 -> 3 } }
kindOf { [1].at 2 }
