Signal subclass: QuerySignal [
    | defaultAnswer |
    <comment: 'A question to the callers. A handler answers it with #proceedWith:; without one it answers its default. Handlers for Error or Exception do not see it.'>
    <category: 'Kernel-Signals'>

    initialize [
        mayProceed := true
    ]

    isQuerySignal [ ^true ]
    defaultAnswer [ ^defaultAnswer ]
    defaultAnswer: anObject [ defaultAnswer := anObject ]
    newChild [ ^super newChild defaultAnswer: defaultAnswer; yourself ]
    notify [ ^self raiseRequest ]

    query [
        ^self raiseRequest
    ]

    raise [
        ^self raiseRequest
    ]

    answer: anObject do: aBlock [
        "Evaluate aBlock, in which the query answers anObject."
        ^self handle: [:query | query proceedWith: anObject] do: aBlock
    ]

    privateDefaultActionFor: anException [
        ^self defaultHandler ifNil: [defaultAnswer] ifNotNil: [:handler | handler cull: anException]
    ]
]
