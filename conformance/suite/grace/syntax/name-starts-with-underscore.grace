def _x = 1
