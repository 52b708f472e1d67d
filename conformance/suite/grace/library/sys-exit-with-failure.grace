import "sys" as sys
sys.exit 1
