dialect "staticTypes"
type Odd = Point - (Number | String)
