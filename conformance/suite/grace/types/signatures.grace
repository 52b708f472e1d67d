type Scale = interface { by(factor: Number, other) -> Scale }
def signature = Scale.methods.at "by(_,_)"
print "{signature.name} {signature.arguments} {signature.result}"
