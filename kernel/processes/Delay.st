Object subclass: Delay [
    | milliseconds resumptionTime |
    <comment: 'A length of time, or a moment, to wait for. One delay may be used again, and by many processes at once.'>
    <category: 'Processes'>

    Delay class >> forMilliseconds: aNumber [
        ^self new privateMilliseconds: (Processor privateMillisecondsIn: aNumber)
    ]

    Delay class >> forSeconds: aNumber [
        ^self forMilliseconds: (aNumber isNumber ifTrue: [aNumber * 1000] ifFalse: [aNumber])
    ]

    Delay class >> forDuration: aDuration [
        ^self forMilliseconds: aDuration
    ]

    Delay class >> untilMilliseconds: aNumber [
        "Answer a delay that ends when #millisecondClockValue reaches aNumber."
        ^self new privateResumptionTime: aNumber
    ]

    Delay class >> millisecondClockValue [
        ^Time millisecondClock
    ]

    initialize [
        milliseconds := 0
    ]

    wait [
        "The primitive spares each sleeping process a frame."
        <primitive: 'timer.wait'>
        self privateSleep: self privateExactMilliseconds
    ]

    isAbsolute [
        ^resumptionTime notNil
    ]

    resumptionTime [
        "When a wait that began now would end, by #millisecondClockValue."
        ^resumptionTime ifNil: [Delay millisecondClockValue + milliseconds]
    ]

    delayDuration [
        "How many milliseconds a wait that began now would take."
        ^milliseconds ifNil: [resumptionTime - Delay millisecondClockValue max: 0]
    ]

    = anObject [
        self class == anObject class ifFalse: [^false].
        self isAbsolute = anObject isAbsolute ifFalse: [^false].
        ^self isAbsolute ifTrue: [resumptionTime = anObject resumptionTime] ifFalse: [milliseconds = anObject delayDuration]
    ]

    hash [
        ^(milliseconds ifNil: [resumptionTime]) hash
    ]

    privateExactMilliseconds [
        <category: 'private'>
        ^milliseconds ifNil: [Processor privateMillisecondsIn: self delayDuration]
    ]

    privateMilliseconds: aNumber [
        <category: 'private'>
        milliseconds := aNumber
    ]

    privateResumptionTime: aNumber [
        <category: 'private'>
        aNumber isNumber ifFalse: [^WrongClass signalOn: aNumber mustBe: Number].
        milliseconds := nil.
        resumptionTime := aNumber
    ]

    privateSleep: time [
        <primitive: 'timer.sleep'>
        <category: 'private'>
        InvalidArgument signalOn: time reason: 'not a finite length of time'
    ]
]
