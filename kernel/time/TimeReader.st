Object subclass: TimeReader [
    | stream text |
    <comment: 'Reads dates, times, instants and durations from a stream of characters. It keeps the text that it has
taken, for the error when that text makes no sense.'>
    <category: 'private'>

    TimeReader class >> on: aStreamOrString [
        ^self new setStream: aStreamOrString readStream
    ]

    setStream: aStream [
        stream := aStream.
        text := WriteStream on: String new
    ]

    nextDate [
        "2024-03-05, 5 March 2024, 5-Mar-2024, March 5, 2024 or 3/5/2024. Three numbers start with the year when the
        first is above 31, with the day when it is above 12, and otherwise with the month."
        | sign first second third |
        self skipAny: ' '.
        sign := self nextSign.
        first := self nextDateField.
        second := self skipAny: ' -/.,'; nextDateField.
        third := self skipAny: ' -/.,'; nextDateField.
        (first isNil or: [second isNil or: [third isInteger not]]) ifTrue: [^self refuse: 'a date'].
        first isString ifTrue: [^self year: third month: first day: second].
        (first > 31 or: [(text contents indexOf: $-) > 4 or: [sign < 0]])
            ifTrue: [^self year: first * sign month: second day: third].
        (second isString or: [first > 12]) ifTrue: [^self year: third month: second day: first].
        ^self year: third month: first day: second
    ]

    year: year month: month day: day [
        day isInteger ifFalse: [^self refuse: 'a date'].
        ^[Date year: year month: month day: day] on: InvalidValue do: [:error | self refuse: 'a date']
    ]

    nextTime [
        "14:30, 14:30:05.25 or 2:30 pm."
        | hour minute second |
        hour := (self skipAny: ' '; nextInteger) ifNil: [^self refuse: 'a time'].
        minute := (self take: ':') ifTrue: [self nextInteger] ifFalse: [0].
        second := (self take: ':') ifTrue: [self nextSeconds] ifFalse: [0].
        (minute isNil or: [second isNil or: [hour > 24 or: [minute > 59 or: [second >= 61]]]])
            ifTrue: [^self refuse: 'a time'].
        self skipAny: ' '.
        (self take: 'aA') ifTrue: [self take: 'mM'. hour := hour \\ 12].
        (self take: 'pP') ifTrue: [self take: 'mM'. hour := hour \\ 12 + 12].
        ^Duration hours: hour minutes: minute seconds: second
    ]

    nextInstanceOf: aClass [
        "A date; then, if they are there, a time after T or a blank, and Z or an offset."
        | date time |
        date := self nextDate.
        self skipAny: ' T'.
        time := (self sees: [:each | each isDigit]) ifTrue: [self nextTime] ifFalse: [Duration zero].
        ^aClass date: date time: time offset: self nextOffset
    ]

    nextOffset [
        "Z, +02, +0230 or +02:30; nil when there is none."
        | sign digits hours minutes seconds |
        (self take: 'Z') ifTrue: [^Duration zero].
        (self sees: [:each | '+-' includes: each]) ifFalse: [^nil].
        sign := self nextSign.
        digits := self takeWhile: [:each | each isDigit].
        hours := digits asInteger ifNil: [^self refuse: 'an offset'].
        digits size > 2 ifTrue: [^(hours // 100 * 60 + (hours \\ 100) * sign) minutes].
        minutes := (self take: ':') ifTrue: [self nextInteger ifNil: [0]] ifFalse: [0].
        seconds := (self take: ':') ifTrue: [self nextInteger ifNil: [0]] ifFalse: [0].
        ^(Duration hours: hours minutes: minutes seconds: seconds) * sign
    ]

    nextDuration [
        "days:hours:minutes:seconds, where the leading parts may be left out."
        | sign parts |
        sign := self skipAny: ' '; nextSign.
        parts := OrderedCollection new.
        [parts add: (self nextSeconds ifNil: [^self refuse: 'a duration']).
        parts size < 4 and: [self take: ':']] whileTrue.
        [parts size < 4] whileTrue: [parts addFirst: 0].
        ^(Duration days: parts first hours: (parts at: 2) minutes: (parts at: 3) seconds: parts last) * sign
    ]

    nextDateField [
        "An integer, a word or nil."
        ^(self sees: [:each | each isLetter])
            ifTrue: [self takeWhile: [:each | each isLetter]]
            ifFalse: [self nextInteger]
    ]

    nextSeconds [
        | whole decimals |
        whole := self nextInteger ifNil: [^nil].
        (self take: '.') ifFalse: [^whole].
        decimals := self takeWhile: [:each | each isDigit].
        ^whole + ((decimals asInteger ifNil: [0]) / (10 raisedTo: decimals size))
    ]

    nextInteger [ ^(self takeWhile: [:each | each isDigit]) asInteger ]

    nextSign [
        (self take: '-') ifTrue: [^-1].
        self take: '+'.
        ^1
    ]

    sees: aBlock [ ^stream atEnd not and: [aBlock value: stream peek] ]
    skipAny: characters [ [self take: characters] whileTrue ]

    take: characters [
        (self sees: [:each | characters includes: each]) ifFalse: [^false].
        text nextPut: stream next.
        ^true
    ]

    takeWhile: aBlock [
        | taken |
        taken := WriteStream on: String new.
        [self sees: aBlock] whileTrue: [taken nextPut: stream next].
        text nextPutAll: taken contents.
        ^taken contents
    ]

    refuse: kind [ ^InvalidArgument signalOn: text contents , (stream nextAvailable: 20) reason: 'not ' , kind ]
]
