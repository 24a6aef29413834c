Object subclass: BlockClosure [
    <category: 'Closures'>
    <comment: 'I am a piece of code together with the variables around it. Control structures, handlers and cleanups are all messages to me.'>

    value [
        <primitive: 'block.value'>
        ^self privateWrongArgumentCount: 0
    ]

    value: anObject [
        <primitive: 'block.value'>
        ^self privateWrongArgumentCount: 1
    ]

    value: first value: second [
        <primitive: 'block.value'>
        ^self privateWrongArgumentCount: 2
    ]

    value: first value: second value: third [
        <primitive: 'block.value'>
        ^self privateWrongArgumentCount: 3
    ]

    value: first value: second value: third value: fourth [
        <primitive: 'block.value'>
        ^self privateWrongArgumentCount: 4
    ]

    valueWithArguments: anArray [
        <primitive: 'block.valueWithArguments'>
        anArray size = self numArgs ifFalse: [^self privateWrongArgumentCount: anArray size].
        ^self valueWithArguments: (Array withAll: anArray)
    ]

    numArgs [
        <primitive: 'block.numArgs'>
    ]

    cull: anObject [
        "Evaluate me with the argument if I take one."
        ^self numArgs = 0 ifTrue: [self value] ifFalse: [self value: anObject]
    ]

    cull: first cull: second [
        ^self numArgs < 2 ifTrue: [self cull: first] ifFalse: [self value: first value: second]
    ]

    cull: first cull: second cull: third [
        ^self numArgs < 3 ifTrue: [self cull: first cull: second] ifFalse: [self value: first value: second value: third]
    ]

    whileTrue: aBlock [
        ^[self value] whileTrue: [aBlock value]
    ]

    whileFalse: aBlock [
        ^[self value] whileFalse: [aBlock value]
    ]

    whileTrue [
        ^[self value] whileTrue
    ]

    whileFalse [
        ^[self value] whileFalse
    ]

    repeat [
        [self value] repeat
    ]

    on: selector do: handler [
        "Evaluate me. A signal searches the stack for this frame and reads its arguments."
        <frame: #handler>
        ^self value
    ]

    ifCurtailed: aBlock [
        "Evaluate me. If this frame is ever unwound, the runtime sends its argument privateCleanUp."
        <frame: #cleanup>
        ^self value
    ]

    ensure: aBlock [
        "There is no poll between my end and the protected cleanup, so termination cannot fall between them."
        <noPoll>
        | result |
        result := self ifCurtailed: aBlock.
        aBlock privateCleanUp.
        ^result
    ]

    privateWrongArgumentCount: count [
        <category: 'private'>
        ^(WrongArgumentCount new expected: self numArgs actual: count) signal
    ]
]

Object extend [
    privateCleanUp [
        "Run me as a cleanup. Termination waits while this frame is on the stack."
        <category: 'private'>
        <frame: #protected>
        ^self value
    ]
]
