import "sys" as sys
print(sys.elapsedTime < sys.elapsedTime)
sys.exit 0
print "not reached"
