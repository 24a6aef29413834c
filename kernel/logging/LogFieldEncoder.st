JsonEncoder subclass: LogFieldEncoder [
    <comment: 'Encodes the fields of a log line. Logging must not fail, so what JSON cannot hold is printed instead.'>
    <category: 'private'>

    maxDepth [ ^8 ]

    nameForUnfit: key [ ^key printString ]

    treeForUnfit: anObject [ ^anObject printString ]

    treeForTooDeep: anObject [ ^'...' ]
]
