print ["a" < "b", "B" < "a", "ab" > "a", "a" ≤ "a", "" ≥ "a", "b".compare "a", "a" == "a", "1" == 1]
