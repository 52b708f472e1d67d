set.empty.add(object { })
