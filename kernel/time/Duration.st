Magnitude subclass: Duration [
    | nanoseconds |
    <comment: 'A length of time, of either sign, exact to the nanosecond. It prints as days:hours:minutes:seconds.'>
    <category: 'Kernel-Time'>

    Duration class >> nanoseconds: aNumber [ ^self basicNew setNanoseconds: aNumber rounded ]
    Duration class >> microseconds: aNumber [ ^self nanoseconds: aNumber * 1000 ]
    Duration class >> milliseconds: aNumber [ ^self nanoseconds: aNumber * 1000000 ]
    Duration class >> seconds: aNumber [ ^self nanoseconds: aNumber * 1000000000 ]
    Duration class >> minutes: aNumber [ ^self seconds: aNumber * 60 ]
    Duration class >> hours: aNumber [ ^self seconds: aNumber * 3600 ]
    Duration class >> days: aNumber [ ^self seconds: aNumber * 86400 ]
    Duration class >> weeks: aNumber [ ^self days: aNumber * 7 ]
    Duration class >> fromSeconds: aNumber [ ^self seconds: aNumber ]
    Duration class >> zero [ ^self nanoseconds: 0 ]
    Duration class >> new [ ^self zero ]

    Duration class >> hours: hours minutes: minutes seconds: seconds [
        ^self days: 0 hours: hours minutes: minutes seconds: seconds
    ]

    Duration class >> days: days hours: hours minutes: minutes seconds: seconds [
        ^(self minutes: days * 24 + hours * 60 + minutes) + (self seconds: seconds)
    ]

    Duration class >> readFrom: aStreamOrString [ ^(TimeReader on: aStreamOrString) nextDuration ]

    setNanoseconds: anInteger [
        <category: 'private'>
        nanoseconds := anInteger
    ]

    "The parts, each with the sign of the whole"

    days [ ^self privateWholeSeconds quo: 86400 ]
    hours [ ^(self privateWholeSeconds quo: 3600) rem: 24 ]
    minutes [ ^(self privateWholeSeconds quo: 60) rem: 60 ]
    seconds [ ^self asSeconds rem: 60 ]
    nanoSeconds [ ^nanoseconds rem: 1000000000 ]

    privateWholeSeconds [
        <category: 'private'>
        ^nanoseconds quo: 1000000000
    ]

    "The whole"

    asDuration [ ^self ]
    asNanoseconds [ ^nanoseconds ]
    asMicroseconds [ ^nanoseconds quo: 1000 ]
    asMilliseconds [ ^nanoseconds quo: 1000000 ]

    asSeconds [
        "A Fraction unless the seconds are whole."
        ^nanoseconds / 1000000000
    ]

    "Arithmetic"

    + aDuration [ ^Duration nanoseconds: nanoseconds + aDuration asDuration asNanoseconds ]
    - aDuration [ ^Duration nanoseconds: nanoseconds - aDuration asDuration asNanoseconds ]
    * aNumber [ ^Duration nanoseconds: nanoseconds * aNumber ]
    \\ aDuration [ ^Duration nanoseconds: nanoseconds \\ aDuration asDuration asNanoseconds ]
    negated [ ^Duration nanoseconds: nanoseconds negated ]
    abs [ ^Duration nanoseconds: nanoseconds abs ]

    / divisor [
        "A Duration when divided by a number, and a number when divided by a Duration."
        ^divisor isNumber
            ifTrue: [Duration nanoseconds: nanoseconds / divisor]
            ifFalse: [nanoseconds / divisor asNanoseconds]
    ]

    // divisor [
        ^divisor isNumber
            ifTrue: [Duration nanoseconds: nanoseconds // divisor]
            ifFalse: [nanoseconds // divisor asNanoseconds]
    ]

    adaptToNumber: aNumber andSend: selector [
        ^selector == #* ifTrue: [self * aNumber] ifFalse: [super adaptToNumber: aNumber andSend: selector]
    ]

    "Comparing"

    < aDuration [ ^nanoseconds < aDuration asNanoseconds ]
    = anObject [ ^(anObject isKindOf: Duration) and: [nanoseconds = anObject asNanoseconds] ]
    hash [ ^nanoseconds hash ]
    isZero [ ^nanoseconds = 0 ]
    negative [ ^nanoseconds < 0 ]
    positive [ ^nanoseconds >= 0 ]

    "Printing"

    printOn: aStream [
        self negative ifTrue: [^aStream nextPut: $-; print: self negated].
        aStream print: self days; nextPut: $:.
        (Time fromNanoseconds: nanoseconds) privatePrintOn: aStream hourDigits: 2
    ]

    storeOn: aStream [
        aStream
            nextPutAll: '(Duration days: '; print: self days;
            nextPutAll: ' hours: '; print: self hours;
            nextPutAll: ' minutes: '; print: self minutes;
            nextPutAll: ' seconds: '; print: self seconds;
            nextPut: $)
    ]
]
