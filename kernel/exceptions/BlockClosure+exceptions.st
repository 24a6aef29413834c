BlockClosure extend [
    on: first do: firstHandler on: second do: secondHandler [
        ^self privateOn: {first. second} doAll: {firstHandler. secondHandler}
    ]

    on: e1 do: h1 on: e2 do: h2 on: e3 do: h3 [
        ^self privateOn: {e1. e2. e3} doAll: {h1. h2. h3}
    ]

    on: e1 do: h1 on: e2 do: h2 on: e3 do: h3 on: e4 do: h4 [
        ^self privateOn: {e1. e2. e3. e4} doAll: {h1. h2. h3. h4}
    ]

    on: e1 do: h1 on: e2 do: h2 on: e3 do: h3 on: e4 do: h4 on: e5 do: h5 [
        ^self privateOn: {e1. e2. e3. e4. e5} doAll: {h1. h2. h3. h4. h5}
    ]

    ifError: aBlock [
        "Answer the receiver's value, or after an error that of aBlock, which may take its text and its signaler."
        ^self on: Error do: [:error | aBlock cull: error messageText cull: error signaler]
    ]

    valueWithUnwind [
        "Answer the receiver's value. An error that nobody handles is reported, and the answer is nil."
        ^self on: UnhandledError do: [:error | error report. nil]
    ]

    privateOn: selectors doAll: handlers [
        "The selector that fits best chooses the handler. The handlers do not catch each other's exceptions."
        <category: 'private'>
        ^self
            on: (selectors inject: ExceptionSet new into: [:all :each | all , each])
            do: [:exception | (handlers at: (self privateBestOf: selectors for: exception)) cull: exception]
    ]

    privateBestOf: selectors for: anException [
        "The index of the first that matches, unless a later one is a subclass of that."
        <category: 'private'>
        ^((1 to: selectors size) select: [:index | (selectors at: index) handles: anException]) fold: [:best :index |
            ((selectors at: index) isBehavior and: [(selectors at: index) inheritsFrom: (selectors at: best)])
                ifTrue: [index]
                ifFalse: [best]]
    ]
]
