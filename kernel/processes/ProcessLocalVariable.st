ProcessSpecificVariable subclass: ProcessLocalVariable [
    <comment: 'A variable that each process sets for itself.'>
    <category: 'Processes'>

    ProcessLocalVariable class >> value: anObject [
        self soleInstance value: anObject
    ]

    value: anObject [
        self privateChange: [:values | values at: self put: anObject]
    ]
]
