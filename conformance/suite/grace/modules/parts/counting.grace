dialect "none"
import "standardBundle" as standardBundle
import "counting-bundle" as countingBundle
use standardBundle.open
use countingBundle.open
