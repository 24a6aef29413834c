Collection subclass: KeyedCollection [
    <comment: 'A collection whose elements have keys. A subclass defines #at:put:, and #currentKey beside #first and #next. In this dialect SequenceableCollection is one.'>
    <dialect: #little>

    at: key [ ^self at: key ifAbsent: [NotFound signalOn: key what: 'key'] ]

    at: key ifAbsent: aBlock [
        self binaryDo: [:eachKey :each | eachKey = key ifTrue: [^each]].
        ^aBlock value
    ]

    atAll: keys put: anObject [ keys do: [:key | self at: key put: anObject] ]

    includesKey: key [
        self at: key ifAbsent: [^false].
        ^true
    ]

    indexOf: anObject [ ^self indexOf: anObject ifAbsent: [NotFound signalOn: anObject what: 'element'] ]

    indexOf: anObject ifAbsent: aBlock [
        self binaryDo: [:key :each | each = anObject ifTrue: [^key]].
        ^aBlock value
    ]

    removeKey: key [ ^self removeKey: key ifAbsent: [NotFound signalOn: key what: 'key'] ]
    removeKey: key ifAbsent: aBlock [ ^self shouldNotImplement ]

    binaryDo: aBlock [ ^self do: [:each | aBlock value: self currentKey value: each] ]
    keysDo: aBlock [ ^self binaryDo: [:key :each | aBlock value: key] ]

    keys [
        | keys |
        keys := LittleSet new.
        self keysDo: [:key | keys add: key].
        ^keys
    ]

    values [ ^self asBag ]

    keysSelect: aBlock [
        | chosen |
        chosen := LittleList new.
        self binaryDo: [:key :each | (aBlock value: key) ifTrue: [chosen add: each]].
        ^self coerce: chosen
    ]

    asDictionary [ ^LittleDictionary new coerce: self ]
]
