nil subclass: ProtoObject [
    <comment: 'A root for proxies, as in Pharo: its instances understand next to nothing, so nearly every message reaches #doesNotUnderstand:.'>
    <category: 'Compatibility'>

    initialize [ ]
    == anObject [ ^self == anObject ]
    ~~ anObject [ ^self ~~ anObject ]
    isNil [ ^false ]
    notNil [ ^true ]
    ifNil: nilBlock [ ^self ]
    ifNotNil: notNilBlock [ ^notNilBlock cull: self ]
    ifNil: nilBlock ifNotNil: notNilBlock [ ^notNilBlock cull: self ]
    ifNotNil: notNilBlock ifNil: nilBlock [ ^notNilBlock cull: self ]

    class [
        <primitive: 'object.class'>
    ]

    identityHash [
        <primitive: 'object.identityHash'>
    ]

    become: anObject [
        <primitive: 'object.become'>
        ^PrimitiveFailed signal
    ]
]
