Object subclass: ExceptionSet [
    | selectors exclusions |
    <comment: 'Several kinds of exception for one handler, as in `on: ZeroDivide, NotFound do: [...]`.'>
    <category: 'Kernel-Exceptions'>
    <alias: #ExceptionCollection>

    initialize [
        selectors := #().
        exclusions := #()
    ]

    add: anExceptionSelector [
        selectors := selectors copyWith: anExceptionSelector.
        ^anExceptionSelector
    ]

    , anExceptionSelector [
        ^self copy add: anExceptionSelector; yourself
    ]

    - anExceptionSelector [
        "A set that leaves out what anExceptionSelector handles."
        ^self copy privateExclude: anExceptionSelector
    ]

    handles: anException [
        ^(selectors anySatisfy: [:each | each handles: anException])
            and: [exclusions noneSatisfy: [:each | each handles: anException]]
    ]

    allExceptionsDo: aBlock [
        selectors do: [:each | each allExceptionsDo: aBlock]
    ]

    privateExclude: anExceptionSelector [
        <category: 'private'>
        exclusions := exclusions copyWith: anExceptionSelector
    ]
]
