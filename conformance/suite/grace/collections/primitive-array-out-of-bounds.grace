primitiveArray.new 3.at 3 put 0
