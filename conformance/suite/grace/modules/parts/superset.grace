dialect "none"
import "standardBundle" as bundle
use bundle.open
    alias plainPrint(_) = print(_)
    exclude valueOf(_)

method print(value) { plainPrint "> {value}" }
method unless(condition: Boolean) do(action) {
    if (condition) then { } elseif { false } then { } elseif { false } then { } else { action.apply }
}
