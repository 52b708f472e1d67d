def one = object { method ==(other) { isMe(other) } };
print(one != one);
print(one != 1);
