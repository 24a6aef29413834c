Object subclass: Context [
    <native: 'marker stack frame'>
    <category: 'Closures'>
    <comment: 'I stand for one activation of a method or block: thisContext answers the running one. Through me a program looks along the stack and transfers control down it.'>

    sender [
        "The context that will receive my answer; nil at the bottom of the stack, or once I have returned."
        <primitive: 'context.sender'>
        ^nil
    ]

    receiver [
        <primitive: 'context.receiver'>
        ^nil
    ]

    isDead [
        <primitive: 'context.isDead'>
    ]

    return: anObject [
        "Leave me with this answer, after running the cleanups that are pending above me."
        <primitive: 'context.return'>
        ^self privateUnreachable
    ]

    resume: anObject [
        "Go on in me as if the message that I am sending had answered this. Pending cleanups above me run first."
        <primitive: 'context.resume'>
        ^self privateUnreachable
    ]

    restart [
        "Start again with the same receiver and arguments. Pending cleanups above me run first."
        <primitive: 'context.restart'>
        ^self privateUnreachable
    ]

    unwindThenDo: aBlock [
        "Leave me with the value of aBlock, which is evaluated after the pending cleanups above me."
        <primitive: 'context.replace'>
        ^self privateUnreachable
    ]

    privateRestartWithReceiver: anObject arguments: anArray [
        "Replace me by a new activation of my method."
        <category: 'private'>
        <primitive: 'context.restartWith'>
        ^self privateUnreachable
    ]

    privateFindKind: aSymbol [
        "The nearest context below me whose method says <frame: aSymbol>, or nil."
        <category: 'private'>
        <primitive: 'context.find'>
        ^nil
    ]

    privateFindKind: aSymbol or: anotherSymbol [
        <category: 'private'>
        <primitive: 'context.find'>
        ^nil
    ]

    privateKind [
        <category: 'private'>
        <primitive: 'context.kind'>
        ^nil
    ]

    privateArgumentAt: index [
        <category: 'private'>
        <primitive: 'context.argumentAt'>
        ^IndexOutOfRange signalOn: self withIndex: index
    ]

    privateUnreachable [
        <category: 'private'>
        ^self error: 'the context has returned, or belongs to another process'
    ]
]

UndefinedObject extend [
    privateThisContext [
        "What thisContext compiles to."
        <category: 'private'>
        <primitive: 'context.current'>
    ]
]
