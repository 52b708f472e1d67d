// What the standard dialect of minigrace has beyond the documents.

method pi { π }
method min(first, second) { if (second < first) then { second } else { first } }
method max(first, second) { if (second > first) then { second } else { first } }

trait BasePattern { use basicPattern }
