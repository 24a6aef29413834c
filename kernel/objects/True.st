Boolean subclass: True [
    <comment: 'The class of true.'>
    <category: 'Kernel-Objects'>

    & aBoolean [ ^aBoolean ]
    | aBoolean [ ^true ]
    not [ ^false ]
    and: aBlock [ ^aBlock value ]
    or: aBlock [ ^true ]
    ifTrue: trueBlock [ ^trueBlock value ]
    ifFalse: falseBlock [ ^nil ]
    ifTrue: trueBlock ifFalse: falseBlock [ ^trueBlock value ]
    ifFalse: falseBlock ifTrue: trueBlock [ ^trueBlock value ]
    asBit [ ^1 ]

    printOn: aStream [
        aStream nextPutAll: 'true'
    ]
]
