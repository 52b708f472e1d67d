print "\\ \{ \} \" \u00e9 \U01F600"
print("\n\t\r\l\_".map { c → c.ord })
