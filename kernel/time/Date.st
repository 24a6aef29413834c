Magnitude subclass: Date [
    | days day month year |
    <comment: 'A day in the Gregorian calendar, which is taken to run back without end. It counts days from 1 January
1901. Months are given by index, or by the first three or more letters of their English names.'>
    <category: 'Kernel-Time'>

    Date class >> fromDays: anInteger [ ^self basicNew setDays: anInteger ]
    Date class >> fromSeconds: aNumber [ ^self fromDays: aNumber // 86400 ]
    Date class >> fromJulian: anInteger [ ^self fromDays: anInteger - 2415386 ]
    Date class >> today [ ^self fromDays: Time secondClock // 86400 ]
    Date class >> utcToday [ ^self fromDays: Time utcSecondClock // 86400 ]
    Date class >> new [ ^self fromDays: 0 ]
    Date class >> readFrom: aStreamOrString [ ^self fromDays: (TimeReader on: aStreamOrString) nextDate days ]
    Date class >> newDay: dayOfYear year: year [ ^self newDay: dayOfYear monthIndex: 1 year: year ]

    Date class >> newDay: day month: month year: year [
        ^self newDay: day monthIndex: (self indexOfMonth: month) year: year
    ]

    Date class >> newDay: day monthIndex: month year: year [
        "A day beyond the end of the month runs on into the next."
        (month between: 1 and: 12) ifFalse: [^ArgumentOutOfRange signalOn: month mustBeBetween: 1 and: 12].
        ^self fromDays: (self privateDaysToMonth: month year: year) + day - 1
    ]

    Date class >> year: year month: month day: day [
        "Unlike #newDay:month:year:, this refuses a day that the month lacks."
        | last |
        last := self daysInMonth: month forYear: year.
        (day between: 1 and: last) ifFalse: [^ArgumentOutOfRange signalOn: day mustBeBetween: 1 and: last].
        ^self newDay: day month: month year: year
    ]

    Date class >> year: year month: month day: day hour: hour minute: minute second: second [
        ^self newDay: day month: month year: year
    ]

    Date class >> year: year day: day hour: hour minute: minute second: second [ ^self newDay: day year: year ]

    Date class >> dateAndTimeNow [ ^DateTime now privateDateAndTime ]
    Date class >> utcDateAndTimeNow [ ^DateTime now asUTC privateDateAndTime ]

    setDays: anInteger [
        "Years are counted from March here, which puts the leap day at the end, and in cycles of 400."
        <category: 'private'>
        | sinceYearZero dayOfCycle yearOfCycle dayOfYear monthsFromMarch |
        anInteger isInteger ifFalse: [^WrongClass signalOn: anInteger mustBe: Integer].
        days := anInteger.
        sinceYearZero := days + 694266.
        dayOfCycle := sinceYearZero \\ 146097.
        yearOfCycle := dayOfCycle - (dayOfCycle // 1460) + (dayOfCycle // 36524) - (dayOfCycle // 146096) // 365.
        dayOfYear := dayOfCycle - (yearOfCycle * 365 + (yearOfCycle // 4) - (yearOfCycle // 100)).
        monthsFromMarch := dayOfYear * 5 + 2 // 153.
        day := dayOfYear - (monthsFromMarch * 153 + 2 // 5) + 1.
        month := monthsFromMarch + 2 \\ 12 + 1.
        year := sinceYearZero // 146097 * 400 + yearOfCycle + (monthsFromMarch // 10)
    ]

    "The parts"

    day [ ^day ]
    dayOfMonth [ ^day ]
    month [ ^month ]
    monthIndex [ ^month ]
    year [ ^year ]
    monthName [ ^Date nameOfMonth: month ]
    monthAbbreviation [ ^Date shortNameOfMonth: month ]
    shortMonthName [ ^self monthAbbreviation ]

    dayOfWeek [
        "1 for Monday to 7 for Sunday."
        ^self privateWeekday
    ]

    dayName [ ^Date nameOfDay: self privateWeekday ]
    dayOfWeekName [ ^self dayName ]
    dayOfWeekAbbreviation [ ^Date abbreviationOfDay: self privateWeekday ]

    privateWeekday [
        <category: 'private'>
        ^days + 1 \\ 7 + 1
    ]

    "Counting days"

    days [ ^days ]
    daysFromBaseDay [ ^days ]
    asSeconds [ ^days * 86400 ]
    dayOfYear [ ^days - (Date privateDaysToMonth: 1 year: year) + 1 ]
    daysInMonth [ ^Date daysInMonth: month forYear: year ]
    daysInYear [ ^Date daysInYear: year ]
    daysLeftInMonth [ ^self daysInMonth - day ]
    daysLeftInYear [ ^self daysInYear - self dayOfYear ]
    isLeapYear [ ^Date isLeapYear: year ]

    "Arithmetic"

    addDays: anInteger [ ^self copy setDays: days + anInteger ]
    subtractDays: anInteger [ ^self addDays: anInteger negated ]
    subtractDate: aDate [ ^days - aDate days ]
    firstDayOfMonth [ ^self subtractDays: day - 1 ]
    lastDayOfMonth [ ^self addDays: self daysLeftInMonth ]

    addMonths: anInteger [
        "The same day of another month, or that month's last day if it is shorter."
        | first |
        first := Date fromDays: (Date privateDaysToMonth: month + anInteger year: year).
        ^self addDays: first days + (day min: first daysInMonth) - 1 - days
    ]

    addYears: anInteger [ ^self addMonths: anInteger * 12 ]

    + aDurationOrDays [
        ^self addDays: (aDurationOrDays isNumber ifTrue: [aDurationOrDays] ifFalse: [aDurationOrDays // 1 day])
    ]

    - aDateOrDuration [
        "A Duration when a Date is subtracted, and otherwise a Date."
        ^(aDateOrDuration isKindOf: Date)
            ifTrue: [Duration nanoseconds: self privateInstant - aDateOrDuration privateInstant]
            ifFalse: [self + aDateOrDuration negated]
    ]

    "Comparing"

    < aDate [ ^self privateInstant < aDate privateInstant ]
    = anObject [ ^(anObject isKindOf: Date) and: [self privateInstant = anObject privateInstant] ]
    hash [ ^(self privateInstant // 1000000) hash ]

    privateInstant [
        "Nanoseconds since 1901 began in UTC. A date alone stands for its midnight there."
        <category: 'private'>
        ^days * 86400000000000
    ]

    "Converting"

    asDate [ ^self ]
    asDateTime [ ^DateTime date: self time: Time midnight ]

    "Printing"

    printOn: aStream [
        aStream print: day; nextPut: $-; nextPutAll: self monthAbbreviation; nextPut: $-; print: year
    ]

    yyyymmdd [
        "The ISO 8601 form: 2024-03-05."
        ^(year printPaddedWith: $0 to: (year < 0 ifTrue: [5] ifFalse: [4]))
            , '-' , (month printPaddedWith: $0 to: 2) , '-' , (day printPaddedWith: $0 to: 2)
    ]

    storeOn: aStream [
        aStream
            nextPutAll: '(Date newDay: '; print: day;
            nextPutAll: ' monthIndex: '; print: month;
            nextPutAll: ' year: '; print: year; nextPut: $)
    ]
]
