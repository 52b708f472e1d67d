package syntax

// Int32 returns the value of decimal digits in 32 bits, and whether it had to wrap to fit.
func Int32(digits string) (value int32, wrapped bool) {
	for _, digit := range digits {
		exact := int64(value)*10 + int64(digit-'0')
		value = int32(exact)
		wrapped = wrapped || exact != int64(value)
	}
	return value, wrapped
}
