Boolean subclass: False [
    <comment: 'The class of false.'>
    <category: 'Kernel-Objects'>

    & aBoolean [ ^false ]
    | aBoolean [ ^aBoolean ]
    not [ ^true ]
    and: aBlock [ ^false ]
    or: aBlock [ ^aBlock value ]
    ifTrue: trueBlock [ ^nil ]
    ifFalse: falseBlock [ ^falseBlock value ]
    ifTrue: trueBlock ifFalse: falseBlock [ ^falseBlock value ]
    ifFalse: falseBlock ifTrue: trueBlock [ ^falseBlock value ]
    asBit [ ^0 ]

    printOn: aStream [
        aStream nextPutAll: 'false'
    ]
]
