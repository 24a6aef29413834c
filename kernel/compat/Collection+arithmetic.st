Collection extend [
    sum [ ^self sum: [:each | each] ]

    sum: aBlock [
        "Starts from the first value, not from 0, so that Points and Durations add up too."
        ^(self inject: nil into: [:sum :each | sum ifNil: [aBlock value: each] ifNotNil: [sum + (aBlock value: each)]])
            ifNil: [0]
    ]

    sumNumbers [ ^self sum ]

    sumNumbers: aBlock [ ^self sum: aBlock ]

    detectSum: aBlock [ ^self sum: aBlock ]

    product [ ^self inject: 1 into: [:product :each | product * each] ]

    max [ ^self fold: [:a :b | a max: b] ]

    min [ ^self fold: [:a :b | a min: b] ]

    max: aBlock [ ^(self asArray collect: aBlock) max ]

    min: aBlock [ ^(self asArray collect: aBlock) min ]

    range [ ^self max - self min ]

    average [ ^self emptyCheck sum / self size ]

    mean [ ^self average ]

    median [
        | sorted middle |
        sorted := self emptyCheck asSortedArray.
        middle := sorted size + 1 // 2.
        ^sorted size odd ifTrue: [sorted at: middle] ifFalse: [(sorted at: middle) + (sorted at: middle + 1) / 2]
    ]

    variance [
        "Of a sample: the divisor is one less than the size."
        | average |
        average := self average.
        ^(self sum: [:each | (each - average) squared]) / (self size - 1)
    ]

    stdev [ ^self variance sqrt ]

    + operand [ ^self elementwise: #+ with: operand ]

    - operand [ ^self elementwise: #- with: operand ]

    * operand [ ^self elementwise: #* with: operand ]

    / operand [ ^self elementwise: #/ with: operand ]

    // operand [ ^self elementwise: #// with: operand ]

    \\ operand [ ^self elementwise: #\\ with: operand ]

    raisedTo: operand [ ^self elementwise: #raisedTo: with: operand ]

    abs [ ^self collect: [:each | each abs] ]

    negated [ ^self collect: [:each | each negated] ]

    squared [ ^self collect: [:each | each squared] ]

    sqrt [ ^self collect: [:each | each sqrt] ]

    floor [ ^self collect: [:each | each floor] ]

    ceiling [ ^self collect: [:each | each ceiling] ]

    rounded [ ^self collect: [:each | each rounded] ]

    truncated [ ^self collect: [:each | each truncated] ]

    sign [ ^self collect: [:each | each sign] ]

    ln [ ^self collect: [:each | each ln] ]

    exp [ ^self collect: [:each | each exp] ]

    closeTo: other [
        ^self size = other size
            and: [(self asArray with: other collect: [:a :b | a closeTo: b]) allSatisfy: [:each | each]]
    ]

    roundTo: quantum [ ^self collect: [:each | each roundTo: quantum] ]

    adaptToNumber: aNumber andSend: selector [
        (self isString or: [(#(#+ #- #* #/ #// #\\) includes: selector) not])
            ifTrue: [^super adaptToNumber: aNumber andSend: selector].
        ^self collect: [:each | aNumber perform: selector with: each]
    ]

    elementwise: selector with: operand [
        "A String is text, not a vector."
        <category: 'private'>
        self isString ifTrue: [^self doesNotUnderstand: (Message selector: selector arguments: {operand})].
        ^operand isCollection
            ifTrue: [self with: operand collect: [:a :b | a perform: selector with: b]]
            ifFalse: [self collect: [:each | each perform: selector with: operand]]
    ]
]
