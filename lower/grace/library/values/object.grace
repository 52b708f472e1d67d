// graceObject: the default methods, which give way to any other.

method isMe(other) is confidential, primitive "same"
method myIdentityHash is confidential { primitive.floatHash(primitive.integerToFloat(primitive.identity(self))) }
method asString { nameOf(self) }
method asDebugString { self.asString }
