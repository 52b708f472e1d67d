dialect "parts/counting"
import "parts/counted" as counted
twice { print "body" }
method answer { counted.answer + 1 }
