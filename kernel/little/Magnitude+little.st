Magnitude extend [
    <dialect: #little>

    "A subclass defines either #< or #>."

    < aMagnitude [ ^aMagnitude > self ]

    = other [
        self == other ifTrue: [^true].
        ((other isKindOf: self class) or: [self isKindOf: other class]) ifFalse: [^false].
        ^(self < other or: [other < self]) not
    ]
]

Character extend [
    <dialect: #little>
    <alias: #Char>

    = anObject [ ^self == anObject ]
    hash [ ^self value ]
    printString [ ^String with: $$ with: self ]

    digitValue [
        (self between: $0 and: $9) ifTrue: [^self value - $0 value].
        (self between: $A and: $Z) ifTrue: [^self value - $A value + 10].
        ^self error: self printString , ' is neither a digit nor a capital letter'
    ]
]

Point extend [
    <dialect: #little>

    <= aPoint [ ^x <= aPoint x and: [y < aPoint y] ]
    printString [ ^x printString , '@' , y printString ]
]
