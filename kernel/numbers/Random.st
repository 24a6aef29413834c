Stream subclass: Random [
    | key counter |
    <comment: 'An endless stream of Floats from 0 up to, but without, 1. The same seed gives the same numbers on every
machine. Generators without a seed differ from run to run, unless the command was given --seed. Not for secrets.'>
    <category: 'Kernel-Numbers'>

    Random class >> seed: aNumber [ ^self new seed: aNumber ]

    Random class >> source [
        "The generator behind the class-side messages and #atRandom. Each thread has its own."
        <primitive: 'random.source'>
        ^Random new privateKeepAsSource
    ]

    Random class >> next [ ^self source next ]
    Random class >> between: low and: high [ ^self source between: low and: high ]

    initialize [
        key := self privateNewKey: self privateSeedOfRun.
        counter := 0
    ]

    seed: aNumber [
        aNumber isNumber ifFalse: [^WrongClass signalOn: aNumber mustBe: Number].
        key := aNumber hash.
        counter := 0
    ]

    atEnd [ ^false ]
    nextPut: anObject [ ^self shouldNotImplement ]
    contents [ ^self shouldNotImplement ]
    upToEnd [ ^self shouldNotImplement ]
    next [ ^self privateNextBits / 9007199254740992.0 ]

    between: low and: high [
        "An integer from low to high, both included; or, unless both are integers, a Float between them."
        (low isInteger and: [high isInteger]) ifFalse: [^high - low * self next + low].
        high < low ifTrue: [^InvalidArgument signalOn: high reason: 'must be at least ' , low printString].
        ^low + (self nextLimit: high - low + 1)
    ]

    nextLimit: limit [
        "An integer from 0 to limit - 1, each equally likely however large the limit is."
        | width candidate |
        (limit isInteger and: [limit > 0])
            ifFalse: [^InvalidArgument signalOn: limit reason: 'must be a positive integer'].
        width := (limit - 1) highBit.
        [(candidate := self privateNextBits: width) < limit] whileFalse.
        ^candidate
    ]

    chiSquare [ ^self chiSquare: 1000 range: 100 ]

    chiSquare: count range: range [
        "The chi-square statistic of count draws over range values. For even draws it is near range."
        | tallies expected |
        tallies := Array new: range withAll: 0.
        count timesRepeat: [
            | index |
            index := self between: 1 and: range.
            tallies at: index put: (tallies at: index) + 1].
        expected := count / range.
        ^(tallies inject: 0 into: [:sum :each | sum + ((each - expected) squared / expected)]) asFloat
    ]

    privateNextBits: width [
        <category: 'private'>
        | half |
        width <= 53 ifTrue: [^self privateNextBits bitShift: width - 53].
        half := width // 2.
        ^((self privateNextBits: width - half) bitShift: half) + (self privateNextBits: half)
    ]

    privateNextBits [
        <category: 'private'>
        ^self privateBitsAt: (counter := counter + 1) key: key
    ]

    privateBitsAt: position key: anInteger [
        <primitive: 'random.bits'>
        <category: 'private'>
    ]

    privateNewKey: seedOrNil [
        <primitive: 'random.newKey'>
        <category: 'private'>
    ]

    privateKeepAsSource [
        <primitive: 'random.keepAsSource'>
        <category: 'private'>
    ]

    privateSeedOfRun [
        <primitive: 'clock.seed'>
        <category: 'private'>
    ]
]
