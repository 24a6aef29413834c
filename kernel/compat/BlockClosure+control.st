"Control structures of Pharo, Squeak and GNU Smalltalk."

BlockClosure extend [
    <alias: #FullBlockClosure>

    doWhileTrue: condition [
        "Evaluate the receiver at least once. Answer its last value."
        | result |
        [result := self value. condition value] whileTrue.
        ^result
    ]

    doWhileFalse: condition [ ^self doWhileTrue: [condition value not] ]
    doWhile: condition [ ^self doWhileTrue: condition ]
    doUntil: condition [ ^self doWhileFalse: condition ]
    loop [ self repeat ]
    loopWithExit [ [self value: [:result | ^result]] repeat ]
    whileNil: aBlock [ ^[self value isNil] whileTrue: [aBlock value] ]
    whileNotNil: aBlock [ ^[self value notNil] whileTrue: [aBlock value] ]

    valueWithExit [
        "The receiver's argument is a block that leaves it."
        ^self value: [^nil]
    ]

    valueWithPossibleArgs: arguments [
        "Spare arguments are dropped, and missing ones are nil."
        ^self valueWithArguments: ((1 to: self numArgs) collect: [:index | arguments at: index ifAbsent: [nil]])
    ]

    value: first value: second value: third value: fourth value: fifth [
        ^self valueWithArguments: {first. second. third. fourth. fifth}
    ]

    on: selector do: handler ensure: aBlock [ ^[self on: selector do: handler] ensure: aBlock ]

    onDNU: selector do: handler [
        ^self on: MessageNotUnderstood do: [:error |
            error message selector == selector ifTrue: [handler cull: error] ifFalse: [error pass]]
    ]

    valueWithPossibleArgument: anObject [ ^self valueWithPossibleArgs: {anObject} ]
    valueWithOptionalArgument: anObject [ ^self cull: anObject ]
    valueWithEnoughArguments: arguments [ ^self valueWithPossibleArgs: arguments ]
    valueAfterWaiting: aDelay [ ^[aDelay wait. self value] fork ]
    assert [ self assert: self ]

    memoized [
        "A block that evaluates the receiver once for each different argument."
        | results |
        results := Dictionary new.
        self numArgs = 0 ifTrue: [^[results at: #only ifAbsentPut: self]].
        self numArgs = 1 ifTrue: [^[:argument | results at: {argument} ifAbsentPut: [self value: argument]]].
        self numArgs = 2 ifTrue: [
            ^[:first :second | results at: {first. second} ifAbsentPut: [self value: first value: second]]].
        ^InvalidArgument signalOn: self reason: 'a memoized block takes at most two arguments'
    ]
]

Boolean extend [
    and: first and: second [ ^(self and: first) and: second ]
    and: first and: second and: third [ ^(self and: first and: second) and: third ]
    or: first or: second [ ^(self or: first) or: second ]
    or: first or: second or: third [ ^(self or: first or: second) or: third ]
]
