"What Pharo, Squeak and Smalltalk/X programs send to dates, times and durations."

Date class extend [
    fromString: aString [ ^self readFrom: aString ]
    year: year day: dayOfYear [ ^self newDay: dayOfYear year: year ]
    current [ ^self today ]
    tomorrow [ ^self today addDays: 1 ]
    yesterday [ ^self today subtractDays: 1 ]
    julianDayNumber: anInteger [ ^self fromJulian: anInteger ]
]

Date extend [
    weekday [ ^self dayName ]
    weekdayIndex [ ^(Date dayOfWeek: self dayName) \\ 7 + 1 ]
    julianDayNumber [ ^days + 2415386 ]
    next [ ^self addDays: 1 ]
    previous [ ^self subtractDays: 1 ]
    previous: dayName [ ^self subtractDays: self privateWeekday - (Date dayOfWeek: dayName) - 1 \\ 7 + 1 ]
    onNextMonth [ ^self addMonths: 1 ]
    onPreviousMonth [ ^self addMonths: -1 ]
    isAfter: aDate [ ^self > aDate ]
    isBefore: aDate [ ^self < aDate ]
    isOnOrAfter: aDate [ ^self >= aDate ]
    isOnOrBefore: aDate [ ^self <= aDate ]
    asDateAndTime [ ^DateAndTime date: self time: Time midnight ]
    mmddyyyy [ ^self printFormat: #(2 1 3 $/ 1 1) ]
    ddmmyyyy [ ^self printFormat: #(1 2 3 $/ 1 1 2) ]

    to: last do: aBlock [
        0 to: (last subtractDate: self) do: [:count | aBlock value: (self addDays: count)]
    ]

    printFormat: format [
        "The format holds: the order of day (1), month (2) and year (3); a separator; the month as a number (1), short
        name (2) or name (3); the year in full (1) or two digits (2); and, if there is a seventh, 2 for two digits."
        | width fields |
        width := format at: 7 ifAbsent: [1].
        fields := {
            day printPaddedWith: $0 to: width.
            {month printPaddedWith: $0 to: width. self monthAbbreviation. self monthName} at: (format at: 5).
            (format at: 6) = 1 ifTrue: [year printString] ifFalse: [year \\ 100 printPaddedWith: $0 to: 2]}.
        ^String streamContents: [:stream |
            (format first: 3)
                do: [:index | stream nextPutAll: (fields at: index)]
                separatedBy: [(format at: 4) = 0 ifFalse: [stream nextPut: (format at: 4)]]]
    ]
]

DateTime extend [
    hours [ ^self hour ]
    minutes [ ^self minute ]
    seconds [ ^self second ]
    midnight [ ^self - time asDuration ]
    noon [ ^self midnight + 12 hours ]
    printYMDOn: aStream [ aStream nextPutAll: self yyyymmdd ]
    printHMSOn: aStream [ aStream nextPutAll: time print24 ]
    truncated [ ^self - time nanoSecond nanoSeconds ]
    asDateAndTime [ ^DateAndTime date: self time: time offset: offset ]
]

Time class extend [
    fromString: aString [ ^self readFrom: aString ]
    noon [ ^self hour: 12 ]
    current [ ^self now ]
    totalSeconds [ ^self secondClock ]
    primUTCMicrosecondsClock [ ^self microsecondClockValue ]
    dateAndTimeNow [ ^Date dateAndTimeNow ]
    millisecondsSince: start [ ^self millisecondClock - start ]
    hour: hour minute: minute [ ^self hour: hour minute: minute second: 0 ]

    hour: hour minute: minute second: second nanoSecond: nanoseconds [
        ^(self hour: hour minute: minute second: second) addTime: nanoseconds nanoSeconds
    ]
]

Time extend [
    asMilliSeconds [ ^self asMilliseconds ]
    asNanoSeconds [ ^nanoseconds ]

    print24 [
        ^String streamContents: [:stream | (Time fromSeconds: self asSeconds) privatePrintOn: stream hourDigits: 2]
    ]

    hhmm24 [ ^self hour * 100 + self minute printPaddedWith: $0 to: 4 ]
]

Duration class extend [
    fromString: aString [ ^self readFrom: aString ]
    nanoSeconds: aNumber [ ^self nanoseconds: aNumber ]
    microSeconds: aNumber [ ^self microseconds: aNumber ]
    milliSeconds: aNumber [ ^self milliseconds: aNumber ]
    seconds: seconds nanoSeconds: nanoseconds [ ^seconds seconds + nanoseconds nanoSeconds ]

    days: days hours: hours minutes: minutes seconds: seconds nanoSeconds: nanoseconds [
        ^(self days: days hours: hours minutes: minutes seconds: seconds) + nanoseconds nanoSeconds
    ]
]

Duration extend [
    asNanoSeconds [ ^nanoseconds ]
    asMicroSeconds [ ^self asMicroseconds ]
    asMilliSeconds [ ^self asMilliseconds ]
    asMinutes [ ^self / 1 minute ]
    asHours [ ^self / 1 hour ]
    asDays [ ^self / 1 day ]
    totalSeconds [ ^self asSeconds ]
    roundTo: aDuration [ ^Duration nanoseconds: (nanoseconds roundTo: aDuration asNanoseconds) ]
    truncateTo: aDuration [ ^Duration nanoseconds: (nanoseconds truncateTo: aDuration asNanoseconds) ]
]

Number extend [
    asSeconds [ ^self seconds ]
]

String extend [
    asDateAndTime [ ^DateAndTime readFrom: self ]
]

BlockClosure extend [
    timeToRun [
        "A Duration."
        ^(Time microsecondsToRun: self) microSeconds
    ]

    durationToRun [ ^self timeToRun ]
    millisecondsToRun [ ^Time millisecondsToRun: self ]
    bench [ ^self benchFor: 5 seconds ]

    benchFor: aDuration [
        "Text that says how often the receiver runs in a second. Under the virtual clock it ends only if it waits."
        | start count elapsed |
        start := Time microsecondClock.
        count := 0.
        [self value.
        count := count + 1.
        (elapsed := Time microsecondClock - start) > aDuration asMicroseconds] whileFalse.
        ^(count * 1000000 / elapsed printShowingDecimalPlaces: 3) , ' per second'
    ]
]
