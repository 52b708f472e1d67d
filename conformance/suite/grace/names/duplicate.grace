def twice = 1
method twice { 2 }
