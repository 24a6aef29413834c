Object subclass: UndefinedObject [
    <comment: 'The class of nil, the value of every variable that has not been assigned.'>
    <category: 'Kernel-Objects'>

    UndefinedObject class >> new [ ^self shouldNotImplement ]
    UndefinedObject class >> isImmediate [ ^true ]

    isNil [ ^true ]
    notNil [ ^false ]
    isLiteral [ ^true ]
    ifNil: nilBlock [ ^nilBlock value ]
    ifNotNil: notNilBlock [ ^nil ]
    ifNil: nilBlock ifNotNil: notNilBlock [ ^nilBlock value ]
    ifNotNil: notNilBlock ifNil: nilBlock [ ^nilBlock value ]

    handles: anException [
        "A handler for nil catches nothing."
        ^false
    ]

    printOn: aStream [
        aStream nextPutAll: 'nil'
    ]

    storeOn: aStream [
        self printOn: aStream
    ]
]
