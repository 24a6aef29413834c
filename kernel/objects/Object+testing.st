Object extend [
    isNil [ ^false ]
    notNil [ ^true ]
    ifNil: nilBlock [ ^self ]
    ifNotNil: notNilBlock [ ^notNilBlock cull: self ]
    ifNil: nilBlock ifNotNil: notNilBlock [ ^notNilBlock cull: self ]
    ifNotNil: notNilBlock ifNil: nilBlock [ ^notNilBlock cull: self ]

    isKindOf: aClass [
        <primitive: 'object.isKindOf'>
    ]

    isMemberOf: aClass [
        ^self class == aClass
    ]

    respondsTo: selector [
        ^self class canUnderstand: selector
    ]

    isArray [ ^false ]
    isAssociation [ ^false ]
    isBehavior [ ^false ]
    isBlock [ ^false ]
    isBoolean [ ^false ]
    isByteArray [ ^false ]
    isCharacter [ ^false ]
    isCharacterArray [ ^false ]
    isClass [ ^false ]
    isCollection [ ^false ]
    isDictionary [ ^false ]
    isFloat [ ^false ]
    isFraction [ ^false ]
    isInteger [ ^false ]
    isInterval [ ^false ]
    isLiteral [ ^false ]
    isMeta [ ^self isMetaclass ]
    isMetaClass [ ^self isMetaclass ]
    isMetaclass [ ^false ]
    isNamespace [ ^false ]
    isNumber [ ^false ]
    isPoint [ ^false ]
    isRectangle [ ^false ]
    isSequenceable [ ^false ]
    isSmallInteger [ ^false ]
    isSmalltalk [ ^false ]
    isStream [ ^false ]
    isString [ ^false ]
    isSymbol [ ^false ]
]
