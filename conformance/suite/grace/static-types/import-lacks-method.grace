dialect "staticTypes"
import "parts/gauges" as gauges: interface { one → Number }
