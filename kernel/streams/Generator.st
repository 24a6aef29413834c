Stream subclass: Generator [
    | block state element exit species |
    <native: 'frames'>
    <comment: 'A stream of the values that a block passes to yield:. The block runs in the process that reads the stream, and only as far as the next value. state is #new, #running, #ready (element waits to be read), #waiting or #done.'>

    Generator class >> on: aBlock [
        "aBlock takes the generator."
        ^self basicNew setBlock: aBlock
    ]

    Generator class >> on: source do: aBlock [
        "aBlock takes the generator and each element of source."
        ^self on: [:generator | source do: [:each | aBlock value: generator value: each]]
    ]

    Generator class >> inject: first into: aBlock [
        "The endless stream of first, aBlock value: first, and so on."
        ^self on: [:generator |
            | each |
            each := first.
            [generator yield: each. each := aBlock value: each] repeat]
    ]

    yield: anObject [
        state == #running ifFalse: [^self error: '#yield: works only inside the block of its Generator'].
        element := anObject.
        state := #ready.
        self detach.
        state == #done ifTrue: [exit value]
    ]

    value: anObject [ self yield: anObject ]

    nextPut: anObject [
        self yield: anObject.
        ^anObject
    ]

    atEnd [
        state == #running ifTrue: [^self error: 'a Generator cannot be read while its block is running'].
        (state == #new or: [state == #waiting]) ifTrue: [[self advance] ifCurtailed: [state := #done]].
        ^state == #done
    ]

    peek [ ^self atEnd ifTrue: [nil] ifFalse: [element] ]

    next [
        self atEnd ifTrue: [^self pastEnd].
        state := #waiting.
        ^element
    ]

    close [
        "Ends the block where it waits, which runs its pending cleanups."
        | isSuspended |
        isSuspended := state == #ready or: [state == #waiting].
        state := #done.
        isSuspended ifTrue: [self resumeBlock]
    ]

    reset [
        self close.
        state := #new
    ]

    species [ ^species ifNil: [Array] ]

    species: aClass [
        <category: 'private'>
        species := aClass
    ]

    shallowCopy [ ^self shouldNotImplement ]

    setBlock: aBlock [
        <category: 'private'>
        block := aBlock.
        state := #new
    ]

    advance [
        <category: 'private'>
        | isNew |
        isNew := state == #new.
        state := #running.
        isNew ifTrue: [self startBlock] ifFalse: [self resumeBlock]
    ]

    startBlock [
        "The frames above this one belong to the generator."
        <category: 'private'>
        <frame: #generator>
        self runBlock
    ]

    resumeBlock [
        <category: 'private'>
        <frame: #generator>
        self attach
    ]

    runBlock [
        <category: 'private'>
        exit := [^self].
        block value: self.
        state := #done
    ]

    detach [
        <category: 'private'>
        <primitive: 'generator.detach'>
        ^self primitiveFailed
    ]

    attach [
        <category: 'private'>
        <primitive: 'generator.attach'>
        ^self primitiveFailed
    ]
]
