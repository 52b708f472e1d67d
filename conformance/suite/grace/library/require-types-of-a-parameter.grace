dialect "requireTypes"
method same(n) → Number { n }
