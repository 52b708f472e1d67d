[].iterator.next
