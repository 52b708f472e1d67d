dialect "staticTypes"
print((6@8).distanceTo "home")
