// Dates and durations, each a whole number of milliseconds after the start of 1970. The time zone is always UTC.

import "regularExpression" as re
import "sys" as sys

type Date = interface {
    year → Number
    month → Number
    date → Number
    day → Number
    hour → Number
    minute → Number
    second → Number
    asString → String
    asDateString → String
    asTimeString → String
    asIsoString → String
    ==(other: Object) → Boolean
    +(other: Date) → Date
    -(other: Date) → Date
    *(factor: Number) → Date
}

method milliseconds(n: Number) { dateAt(n.truncated) }
method seconds(n: Number) { milliseconds(n * 1000) }
method minutes(n: Number) { seconds(n * 60) }
method hours(n: Number) { minutes(n * 60) }
method days(n: Number) { hours(n * 24) }
method weeks(n: Number) { days(n * 7) }
method timeZoneOffset { milliseconds 0 }

// Every run starts with the year 2000, on the clock of sys.
method now { days(dayNumber(2000, 1, 1)) + milliseconds((sys.elapsedTime * 1000).rounded) }

class dateAt(time) is confidential {
    use equality
    if ((time.abs ≤ 8.64e15).not) then { RequestError.raise "a date must be within 100,000,000 days of 1970" }
    def wholeDays = time ÷ 86400000

    method asMilliseconds { time }
    once method year {
        var guess := 1971 + (wholeDays / 365.2425).floor
        while { dayNumber(guess, 1, 1) > wholeDays } do { guess := guess - 1 }
        guess
    }
    once method month { (1..12).filter { each → dayNumber(year, each, 1) ≤ wholeDays }.size }
    method date { wholeDays - dayNumber(year, month, 1) + 1 }
    method day { (wholeDays + 4) % 7 }  // 1970 began on a Thursday.
    method hour { (time ÷ 3600000) % 24 }
    method minute { (time ÷ 60000) % 60 }
    method second { (time ÷ 1000) % 60 }

    method clock is confidential { "{padded(hour, 2)}:{padded(minute, 2)}:{padded(second, 2)}" }
    method asString { "{asDateString} {asTimeString}" }
    method asDateString { "{dayNames.at(day + 1)} {monthNames.at(month)} {padded(date, 2)} {padded(year, 4)}" }
    method asTimeString { "{clock} GMT+0000 (UTC)" }
    method asIsoString {
        def sign = if (year > 9999) then { "+" } else { "" }
        def digits = if ((year < 0) || (year > 9999)) then { 6 } else { 4 }
        "{sign}{padded(year, digits)}-{padded(month, 2)}-{padded(date, 2)}T{clock}.{padded(time % 1000, 3)}Z"
    }

    method ==(other) { primitive.responds(other, "asMilliseconds") && { time == other.asMilliseconds } }
    method hash { time.hash }
    method +(other: Date) { milliseconds(time + other.asMilliseconds) }
    method -(other: Date) { milliseconds(time - other.asMilliseconds) }
    method *(factor: Number) { milliseconds(time * factor) }
}

once method dayNames is confidential { "Sun Mon Tue Wed Thu Fri Sat".split " " }
once method monthNames is confidential { "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split " " }

method padded(n, width) is confidential {
    if (n < 0) then { return "-" ++ padded(-n, width) }
    ("0" * max(0, width - n.asString.size)) ++ n
}

// The days since 1970 began. Years are counted from March, so that a leap day comes last.
method dayNumber(year, month, date) is confidential {
    def years = if (month ≤ 2) then { year - 1 } else { year }
    def leapDays = (years ÷ 4) - (years ÷ 100) + (years ÷ 400)
    def daysBeforeMonth = (153 * ((month + 9) % 12) + 2) ÷ 5
    365 * years + leapDays + daysBeforeMonth + date - 719469
}

// Reading

method fromString(text: String) {
    def time = ‹(?:[T ,]+(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? *([AP]M)?)?›
    def zone = ‹ *(?:Z|UTC|GMT)?(?:([-+])(\d\d):?(\d\d))?(?: \(.*\))?$›
    dateForms.do { form →
        re.fromString(form.key ++ time ++ zone) modifiers "i".allMatches(text.trim).do { found →
            def fields = sequence(form.value.map { group → found.group(group) })
            return dayFrom(fields) in(text) + timeFrom(found) in(text)
        }
    }
    notADate(text)
}

// Each form of a date, with its groups for the year, the month and the day.
method dateForms is confidential {
    def weekday = ‹^(?:(?:Sun|Mon|Tue|Wed|Thu|Fri|Sat)[a-z]*,? )?›
    def ordinal = ‹(\d\d?)(?:st|nd|rd|th)?›
    [‹^([-+]\d{6}|\d{4})(?:[-/](\d\d?)(?:[-/](\d\d?))?)?›::[1, 2, 3],
        ‹^(\d\d?)/(\d\d?)/(\d{4})›::[3, 1, 2],
        (weekday ++ ‹([a-z]{3})[a-z]*\.? › ++ ordinal ++ ‹,? (\d{4})›)::[3, 1, 2],
        (weekday ++ ordinal ++ ‹[- ]([a-z]{3})[a-z]*,?[- ](\d{4})›)::[3, 2, 1]]
}

method dayFrom(fields) in(text) is confidential {
    def year = fields.first.asNumber
    def month = monthNames.indexOf(fields.second.asLower.capitalized) ifAbsent { number(fields.second) orElse 1 }
    def date = number(fields.third) orElse 1
    def length = dayNumber(year + (month ÷ 12), (month % 12) + 1, 1) - dayNumber(year, month, 1)
    if ((isIndex(month) among 12 && isIndex(date) among(length)).not) then { notADate(text) }
    days(dayNumber(year, month, date))
}

// Groups 4 to 7 are the time, and 8 to 10 the zone.
method timeFrom(found) in(text) is confidential {
    def part = { group → number(found.group(group)) orElse 0 }
    var hour := part.apply 4
    if ((hour > 24) || (part.apply 5 > 59) || (part.apply 6 ≥ 60)) then { notADate(text) }
    if (found.group 7 ≠ "") then { hour := (hour % 12) + if (found.group(7).asUpper == "PM") then { 12 } else { 0 } }
    def offset = (part.apply 9 * 60 + part.apply 10) * if (found.group 8 == "-") then { -1 } else { 1 }
    minutes(hour * 60 + part.apply 5 - offset) + milliseconds((part.apply 6 * 1000).rounded)
}

method number(digits) orElse(absent) is confidential { if (digits == "") then { absent } else { digits.asNumber } }

method notADate(text) is confidential {
    RequestError.raise "{text.asDebugString} is not a date such as 1989-02-03T16:49:32Z or 3 February 1989 16:49"
}
