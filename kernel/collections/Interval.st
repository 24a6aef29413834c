ArrayedCollection subclass: Interval [
    | start stop step |
    <comment: 'The numbers from a start up or down to a stop, a step apart. They are computed, not stored.'>

    Interval class >> from: start to: stop [ ^self basicNew setFrom: start to: stop by: 1 ]

    Interval class >> from: start to: stop by: step [
        step = 0 ifTrue: [^InvalidArgument signalOn: step reason: 'the step must not be zero'].
        ^self basicNew setFrom: start to: stop by: step
    ]

    Interval class >> new [ ^self from: 1 to: 0 ]

    Interval class >> withAll: aCollection [
        | numbers result |
        numbers := aCollection asArray.
        numbers isEmpty ifTrue: [^self new].
        result := self
            from: numbers first
            to: numbers last
            by: (numbers size = 1 ifTrue: [1] ifFalse: [numbers second - numbers first]).
        (result hasEqualElements: numbers)
            ifFalse: [^InvalidArgument signalOn: aCollection reason: 'the numbers are not evenly spaced'].
        ^result
    ]

    increment [ ^step ]

    size [ ^(stop - start) // step + 1 max: 0 ]

    at: index [
        (index isInteger and: [index between: 1 and: self size])
            ifFalse: [^IndexOutOfRange signalOn: self withIndex: index].
        ^index - 1 * step + start
    ]

    at: index put: anObject [ ^self shouldNotImplement ]

    do: aBlock [
        "Multiplying keeps the rounding errors of a Float step from adding up."
        0 to: self size - 1 do: [:index | aBlock value: index * step + start]
    ]

    collect: aBlock [
        | result |
        result := self copyEmpty.
        1 to: result size do: [:index | result at: index put: (aBlock value: index - 1 * step + start)].
        ^result
    ]

    includes: anObject [
        (start isInteger and: [step isInteger and: [anObject isInteger]]) ifFalse: [^super includes: anObject].
        ^(anObject - start) \\ step = 0 and: [(anObject - start) // step between: 0 and: self size - 1]
    ]

    sort: sortBlock [ ^self sorted: sortBlock ]

    asArray [ ^self collect: [:each | each] ]

    species [ ^Array ]

    deepCopy [ ^self copy ]

    isInterval [ ^true ]

    isExact [ ^start isRational and: [step isRational] ]

    copyFrom: first to: last [
        self isExact ifFalse: [^super copyFrom: first to: last].
        self checkFrom: first to: last.
        ^self class from: first - 1 * step + start to: last - 1 * step + start by: step
    ]

    reverse [
        self isExact ifFalse: [^super reverse].
        ^self class from: self size - 1 * step + start to: start by: step negated
    ]

    printOn: aStream [
        aStream print: self class; nextPut: $(.
        self size > 3
            ifTrue: [aStream print: self first; space; print: self second; nextPutAll: ' ... '; print: self last]
            ifFalse: [self do: [:each | aStream print: each] separatedBy: [aStream space]].
        aStream nextPut: $)
    ]

    storeOn: aStream [
        aStream nextPut: $(; print: self class; nextPutAll: ' from: '; store: start; nextPutAll: ' to: '; store: stop.
        aStream nextPutAll: ' by: '; store: step; nextPut: $)
    ]

    setFrom: first to: last by: increment [
        <category: 'private'>
        start := first.
        stop := last.
        step := increment
    ]
]
