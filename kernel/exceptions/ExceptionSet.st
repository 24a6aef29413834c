Object subclass: ExceptionSet [
    | selectors |
    <comment: 'Several kinds of exception for one handler, as in `on: ZeroDivide, NotFound do: [...]`.'>
    <category: 'Kernel-Exceptions'>
    <alias: #ExceptionCollection>

    initialize [
        selectors := #()
    ]

    add: anExceptionSelector [
        selectors := selectors copyWith: anExceptionSelector.
        ^anExceptionSelector
    ]

    , anExceptionSelector [
        ^self copy add: anExceptionSelector; yourself
    ]

    handles: anException [
        ^selectors anySatisfy: [:each | each handles: anException]
    ]

    allExceptionsDo: aBlock [
        selectors do: [:each | each allExceptionsDo: aBlock]
    ]
]
