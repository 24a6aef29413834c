"Smaller conveniences of Pharo, Squeak and GNU Smalltalk on any object."

Object extend [
    value [
        "Any object can stand for a block that answers it: at: key ifAbsent: 0."
        ^self
    ]

    isLiteralObject [ ^self isLiteral ]
    identityPrintString [ ^self printString , ' (' , self identityHash printString , ')' ]
    split: aSequence [ ^aSequence splitOn: self ]
    isEmptyOrNil [ ^self isNil ]
    notEmptyOrNil [ ^self isEmptyOrNil not ]
    errorNotFound: anObject [ ^NotFound signalOn: anObject what: 'object' ]
    errorKeyNotFound: key [ ^KeyNotFound signalOn: key what: 'key' ]
]

Behavior extend [
    methods [ ^self localMethods ]
]
