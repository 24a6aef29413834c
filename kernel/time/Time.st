Magnitude subclass: Time [
    | nanoseconds |
    <comment: 'A time of day. Arithmetic wraps around at midnight. The class also answers the clocks, which all follow
--clock virtual.'>
    <category: 'Kernel-Time'>

    Time class >> fromNanoseconds: anInteger [ ^self basicNew setNanoseconds: anInteger \\ 86400000000000 ]
    Time class >> fromSeconds: aNumber [ ^self fromNanoseconds: (aNumber * 1000000000) rounded ]
    Time class >> new [ ^self midnight ]
    Time class >> midnight [ ^self fromNanoseconds: 0 ]
    Time class >> now [ ^self fromSeconds: self secondClock \\ 86400 ]
    Time class >> utcNow [ ^self fromSeconds: self utcSecondClock \\ 86400 ]

    Time class >> readFrom: aStreamOrString [
        ^self fromNanoseconds: (TimeReader on: aStreamOrString) nextTime asNanoseconds
    ]

    Time class >> hour: hour minute: minute second: second [ ^self fromSeconds: hour * 60 + minute * 60 + second ]
    Time class >> hours: hours minutes: minutes seconds: seconds [ ^self hour: hours minute: minutes second: seconds ]
    Time class >> hour: hour [ ^self fromSeconds: hour * 3600 ]
    Time class >> minute: minute [ ^self fromSeconds: minute * 60 ]
    Time class >> second: second [ ^self fromSeconds: second ]
    Time class >> hours: hours [ ^self hour: hours ]
    Time class >> minutes: minutes [ ^self minute: minutes ]
    Time class >> seconds: seconds [ ^self second: seconds ]
    Time class >> millisecondsPerDay [ ^86400000 ]

    "Clocks that count from the start of the program and never go back"

    Time class >> microsecondClock [
        <primitive: 'clock.monotonic'>
    ]

    Time class >> millisecondClock [ ^self microsecondClock // 1000 ]
    Time class >> millisecondClockValue [ ^self millisecondClock ]
    Time class >> nanosecondClock [ ^self microsecondClock * 1000 ]
    Time class >> nanosecondClockValue [ ^self nanosecondClock ]
    Time class >> millisecondsToRun: aBlock [ ^(self microsecondsToRun: aBlock) // 1000 ]

    Time class >> microsecondsToRun: aBlock [
        | start |
        start := self microsecondClock.
        aBlock value.
        ^self microsecondClock - start
    ]

    "Clocks that count from the start of 1901"

    Time class >> secondClock [ ^self utcSecondClock + self timezoneBias ]
    Time class >> utcSecondClock [ ^self microsecondClockValue // 1000000 ]
    Time class >> microsecondClockValue [ ^self privateUnixMicroseconds + (self privateUnixEpoch * 1000000) ]

    Time class >> privateUnixEpoch [
        "The seconds from 1901 to 1970."
        <category: 'private'>
        ^2177452800
    ]

    Time class >> privateUnixMicroseconds [
        <primitive: 'clock.wall'>
        <category: 'private'>
    ]

    "The local time zone"

    Time class >> timezone [ ^DateTime now timeZoneAbbreviation ]

    Time class >> timezoneBias [
        "The seconds by which local time is ahead of UTC."
        ^self timezoneBias: self utcSecondClock
    ]

    Time class >> timezoneBias: utcSeconds [ ^self privateOffsetAt: utcSeconds - self privateUnixEpoch ]

    Time class >> privateOffsetAt: unixSeconds [
        <primitive: 'zone.offset'>
        <category: 'private'>
        ^0
    ]

    Time class >> privateZoneNameAt: unixSeconds long: aBoolean [
        <primitive: 'zone.name'>
        <category: 'private'>
        ^'UTC'
    ]

    setNanoseconds: anInteger [
        <category: 'private'>
        nanoseconds := anInteger
    ]

    "The parts"

    hour [ ^nanoseconds // 3600000000000 ]
    minute [ ^nanoseconds // 60000000000 \\ 60 ]
    second [ ^nanoseconds // 1000000000 \\ 60 ]
    nanoSecond [ ^nanoseconds \\ 1000000000 ]
    hours [ ^self hour ]
    minutes [ ^self minute ]
    seconds [ ^self second ]
    hour24 [ ^self hour ]
    hour12 [ ^self hour - 1 \\ 12 + 1 ]
    meridianAbbreviation [ ^self hour < 12 ifTrue: [#AM] ifFalse: [#PM] ]

    "The time since midnight"

    asNanoseconds [ ^nanoseconds ]
    asMilliseconds [ ^nanoseconds // 1000000 ]
    asSeconds [ ^nanoseconds // 1000000000 ]
    asDuration [ ^Duration nanoseconds: nanoseconds ]
    asTime [ ^self ]

    "Arithmetic"

    addSeconds: aNumber [ ^self addTime: aNumber seconds ]
    addTime: aTimeOrDuration [ ^self class fromNanoseconds: nanoseconds + aTimeOrDuration asDuration asNanoseconds ]
    subtractTime: aTimeOrDuration [ ^self addTime: aTimeOrDuration asDuration negated ]
    + aDuration [ ^self addTime: aDuration ]

    - aTimeOrDuration [
        "A Duration when a Time is subtracted, and otherwise a Time."
        ^(aTimeOrDuration isKindOf: Time)
            ifTrue: [self asDuration - aTimeOrDuration]
            ifFalse: [self subtractTime: aTimeOrDuration]
    ]

    "Comparing"

    < aTime [ ^nanoseconds < aTime asNanoseconds ]
    = anObject [ ^(anObject isKindOf: Time) and: [nanoseconds = anObject asNanoseconds] ]
    hash [ ^nanoseconds hash ]

    "Printing"

    printOn: aStream [ self privatePrintOn: aStream hourDigits: 1 ]
    storeOn: aStream [ aStream nextPutAll: '(Time fromSeconds: '; print: nanoseconds / 1000000000; nextPut: $) ]

    privatePrintOn: aStream hourDigits: width [
        <category: 'private'>
        | rest |
        self hour printOn: aStream paddedWith: $0 to: width.
        self minute printOn: (aStream nextPut: $:; yourself) paddedWith: $0 to: 2.
        self second printOn: (aStream nextPut: $:; yourself) paddedWith: $0 to: 2.
        rest := self nanoSecond.
        rest > 0 ifTrue: [aStream nextPut: $.].
        [rest > 0] whileTrue: [
            aStream print: rest // 100000000.
            rest := rest \\ 100000000 * 10]
    ]
]
