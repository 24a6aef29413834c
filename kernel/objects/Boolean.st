Object subclass: Boolean [
    <comment: 'What true and false have in common. The compiler inlines the conditionals when their arguments are literal blocks; the methods of True and False serve the other cases.'>
    <category: 'Kernel-Objects'>

    Boolean class >> new [ ^self shouldNotImplement ]
    Boolean class >> isImmediate [ ^true ]

    isBoolean [ ^true ]
    isLiteral [ ^true ]

    & aBoolean [ ^self subclassResponsibility ]
    | aBoolean [ ^self subclassResponsibility ]
    not [ ^self subclassResponsibility ]
    and: aBlock [ ^self subclassResponsibility ]
    or: aBlock [ ^self subclassResponsibility ]
    ifTrue: trueBlock [ ^self subclassResponsibility ]
    ifFalse: falseBlock [ ^self subclassResponsibility ]
    ifTrue: trueBlock ifFalse: falseBlock [ ^self subclassResponsibility ]
    ifFalse: falseBlock ifTrue: trueBlock [ ^self subclassResponsibility ]

    eqv: aBoolean [
        ^self == aBoolean
    ]

    xor: aBooleanOrBlock [
        ^self ~~ (aBooleanOrBlock isBlock ifTrue: [aBooleanOrBlock value] ifFalse: [aBooleanOrBlock])
    ]

    storeOn: aStream [
        self printOn: aStream
    ]
]
