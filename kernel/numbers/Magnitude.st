Object subclass: Magnitude [
    <comment: 'Things that lie on one scale, such as numbers and dates. A subclass defines #<, #= and #hash.'>
    <category: 'Kernel-Numbers'>

    < aMagnitude [ ^self subclassResponsibility ]
    > aMagnitude [ ^aMagnitude < self ]
    <= aMagnitude [ ^(aMagnitude < self) not ]
    >= aMagnitude [ ^(self < aMagnitude) not ]

    between: min and: max [ ^self >= min and: [self <= max] ]
    max: aMagnitude [ ^self < aMagnitude ifTrue: [aMagnitude] ifFalse: [self] ]
    min: aMagnitude [ ^self < aMagnitude ifTrue: [self] ifFalse: [aMagnitude] ]
]
