list.empty.removeLast
