type Own = interface { floor }
print(Number.methods.at "floor".result.name)
print(String.methods.at "contains(_)".arguments.first.name)
print(Boolean.methods.at "not".result == Boolean)
print(Point.methods.at "distanceTo(_)".arguments.first.name)
print(List.methods.at "add(_)".result.name)
print(Own.methods.at "floor".result.name)
for [Binding, Iterator, Collection, Enumerable, Sequenceable, Sequence, Set, Dictionary, Array] do { each →
    if (each.methods.size ≠ each.methodNames.size) then { print(each) }
}
