Date subclass: DateTime [
    | time offset |
    <comment: 'An instant, held as a date and a time of day at some offset from UTC. Two are equal when they are the
same instant, whatever their offsets. Without an offset, the local time zone''s applies.'>
    <category: 'Kernel-Time'>

    DateTime class >> now [ ^self fromSeconds: Time utcSecondClock ]
    DateTime class >> clockPrecision [ ^1 second ]
    DateTime class >> fromDays: anInteger [ ^self fromDays: anInteger seconds: 0 ]
    DateTime class >> fromUnixTime: seconds [ ^self fromSeconds: seconds + Time privateUnixEpoch ]
    DateTime class >> readFrom: aStreamOrString [ ^(TimeReader on: aStreamOrString) nextInstanceOf: self ]
    DateTime class >> date: aDate time: aTime [ ^self date: aDate time: aTime offset: nil ]

    DateTime class >> date: aDate time: aTime offset: aDuration [
        ^self fromDays: aDate days seconds: aTime asDuration asSeconds offset: aDuration
    ]

    DateTime class >> fromSeconds: utcSeconds [
        "The local time, that many seconds after 1901 began in UTC."
        ^self fromSeconds: utcSeconds offset: (Time timezoneBias: utcSeconds floor) seconds
    ]

    DateTime class >> fromSeconds: utcSeconds offset: aDuration [
        ^self fromDays: 0 seconds: utcSeconds + aDuration asSeconds offset: aDuration
    ]

    DateTime class >> fromDays: days seconds: seconds [ ^self fromDays: days seconds: seconds offset: nil ]

    DateTime class >> fromDays: days seconds: seconds offset: aDurationOrNil [
        ^self basicNew
            setLocal: days days + seconds seconds
            offset: (aDurationOrNil ifNil: [self privateOffsetAtLocal: days * 86400 + seconds floor])
    ]

    DateTime class >> privateOffsetAtLocal: seconds [
        "The offset depends on the instant, and the instant on the offset, so look twice."
        <category: 'private'>
        ^(Time timezoneBias: seconds - (Time timezoneBias: seconds)) seconds
    ]

    DateTime class >> year: year day: day hour: hour minute: minute second: second [
        ^self year: year day: day hour: hour minute: minute second: second offset: nil
    ]

    DateTime class >> year: year day: day hour: hour minute: minute second: second offset: aDuration [
        ^self year: year month: 1 day: day hour: hour minute: minute second: second offset: aDuration
    ]

    DateTime class >> year: year month: month day: day hour: hour minute: minute second: second [
        ^self year: year month: month day: day hour: hour minute: minute second: second offset: nil
    ]

    DateTime class >> year: year month: month day: day hour: hour minute: minute second: second offset: aDuration [
        ^self
            fromDays: (Date newDay: day month: month year: year) days
            seconds: hour * 60 + minute * 60 + second
            offset: aDuration
    ]

    setLocal: sinceEpoch offset: aDuration [
        <category: 'private'>
        self setDays: sinceEpoch // 1 day.
        time := Time fromNanoseconds: sinceEpoch asNanoseconds.
        offset := aDuration
    ]

    privateLocal [
        "The time since 1901 began, by the receiver's own wall clock."
        <category: 'private'>
        ^days days + time
    ]

    privateInstant [
        <category: 'private'>
        ^(self privateLocal - offset) asNanoseconds
    ]

    "The parts"

    hour [ ^time hour ]
    hour12 [ ^time hour12 ]
    hour24 [ ^time hour ]
    minute [ ^time minute ]
    second [ ^time second ]
    nanoSecond [ ^time nanoSecond ]
    meridianAbbreviation [ ^time meridianAbbreviation ]

    dayOfWeek [
        "1 for Sunday to 7 for Saturday, as ANSI has it, and unlike a Date."
        ^super dayOfWeek \\ 7 + 1
    ]

    "Time zones"

    offset [ ^offset ]

    offset: aDuration [
        "The same date and time of day at another offset, which is another instant."
        ^self copy setLocal: self privateLocal offset: aDuration asDuration
    ]

    atOffset: aDuration [
        "The same instant, as a clock at another offset shows it."
        ^self copy setLocal: self privateLocal - offset + aDuration offset: aDuration asDuration
    ]

    asUTC [ ^self atOffset: Duration zero ]
    asLocal [ ^self atOffset: (Time privateOffsetAt: self asUnixTime) ]
    timeZoneName [ ^self privateZoneNameLong: true ]
    timeZoneAbbreviation [ ^self privateZoneNameLong: false ]

    privateZoneNameLong: aBoolean [
        <category: 'private'>
        offset = self asLocal offset ifTrue: [^Time privateZoneNameAt: self asUnixTime long: aBoolean].
        ^offset isZero ifTrue: ['UTC'] ifFalse: ['UTC' , self privateOffsetString]
    ]

    "Arithmetic"

    + aDuration [ ^self copy setLocal: self privateLocal + aDuration offset: offset ]

    "Converting"

    asDate [ ^Date fromDays: days ]
    asTime [ ^time ]
    asDateTime [ ^self ]
    asSeconds [ ^super asSeconds + time asSeconds ]
    asUnixTime [ ^self privateInstant // 1000000000 - Time privateUnixEpoch ]

    at: index [
        "The date at 1 and the time at 2."
        ^self privateDateAndTime at: index
    ]

    privateDateAndTime [
        <category: 'private'>
        ^{self asDate. time}
    ]

    "Printing"

    printOn: aStream [
        "ANSI keeps a column for the sign of the year."
        year < 0 ifFalse: [aStream space].
        aStream nextPutAll: self asIsoString
    ]

    asIsoString [
        | stream |
        stream := WriteStream on: String new.
        stream nextPutAll: self yyyymmdd; nextPut: $T.
        time privatePrintOn: stream hourDigits: 2.
        ^stream contents , self privateOffsetString
    ]

    privateOffsetString [
        <category: 'private'>
        | text |
        text := (offset negative ifTrue: ['-'] ifFalse: ['+'])
            , (offset abs // 1 hour printPaddedWith: $0 to: 2) , ':' , (offset abs minutes printPaddedWith: $0 to: 2).
        ^offset seconds = 0 ifTrue: [text] ifFalse: [text , ':' , (offset abs seconds printPaddedWith: $0 to: 2)]
    ]

    storeOn: aStream [
        aStream nextPut: $(; print: self class; nextPutAll: ' readFrom: '; print: self asIsoString; nextPut: $)
    ]
]
