import "date" as date
def moment = date.fromString "1989-02-03T16:49:32Z"
print "{moment.year} {moment.month} {moment.date} {moment.day} {moment.hour} {moment.minute} {moment.second}"
print(moment)
print((moment + date.weeks 4).asIsoString)
print(date.fromString "February 3, 1989 4:49:32 pm" == moment)
print(date.fromString "3rd Feb 1989 17:49:32 +01:00" == moment)
print(date.fromString(moment.asString) == moment)
print((date.fromString "2000-03-01" - date.days 1).asDateString)
print(date.milliseconds(-1).asIsoString)
print((date.minutes 30 * 48) == date.days 1)
print(date.now.year)
try { date.fromString "1900-02-29" } catch { e: RequestError → print "no leap day" }
