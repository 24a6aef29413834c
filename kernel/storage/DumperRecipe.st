Object subclass: DumperRecipe [
    | receiver selector arguments |
    <comment: 'Private to ObjectDumper: a message that makes an object again. It is how the kernel stores the objects that live partly in the host.'>
    <category: 'private'>

    DumperRecipe class >> send: aSymbol to: anObject with: anArray [
        ^self new setReceiver: anObject selector: aSymbol arguments: anArray
    ]

    DumperRecipe class >> queue: aClass bound: bound elements: elements isClosed: isClosed [
        | queue |
        queue := bound ifNil: [aClass new] ifNotNil: [aClass bounded: bound].
        queue nextPutAll: elements.
        ^isClosed ifTrue: [queue close; yourself] ifFalse: [queue]
    ]

    DumperRecipe class >> weak: aClass variables: values target: target payload: payload [
        | reference |
        reference := aClass basicNew.
        values doWithIndex: [:each :index | reference instVarAt: index put: each].
        ^reference value: target; privatePayload: payload; yourself
    ]

    DumperRecipe class >> actorOn: anObject name: name mailboxLimit: limit priority: priority [
        ^(anObject asActor actorControl name: name; mailboxLimit: limit; priority: priority) reference
    ]

    DumperRecipe class >> processFor: aBlock name: name priority: priority
        isDaemon: isDaemon isTimeSliced: isTimeSliced [
        | process |
        process := Process for: aBlock priority: priority.
        name ifNotNil: [process name: name].
        ^process daemon: isDaemon; timeSliced: isTimeSliced; restartable: true; yourself
    ]

    setReceiver: anObject selector: aSymbol arguments: anArray [
        receiver := anObject.
        selector := aSymbol.
        arguments := anArray
    ]

    reconstructOriginalObject [ ^receiver perform: selector withArguments: arguments ]
]
