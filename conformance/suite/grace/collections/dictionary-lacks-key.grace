dictionary ["a"::1].at "b"
