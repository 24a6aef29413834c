Future subclass: Promise [
    <comment: 'A Future, as GNU Smalltalk spells it.'>
    <category: 'Processes'>

    Promise class >> for: aBlock [ ^self new privateCompute: aBlock ]

    value: anObject [ self resolve: anObject ]
    errorValue: anException [ self fail: anException ]
    hasError [ ^self hasFailed ]
]
