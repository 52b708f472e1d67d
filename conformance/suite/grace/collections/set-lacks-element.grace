set [1].remove 2
