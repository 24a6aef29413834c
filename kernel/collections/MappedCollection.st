Collection subclass: MappedCollection [
    | domain map |
    <comment: 'A view of a keyed collection, the domain, through a map: the element at a key is the one that the domain has at what the map has at that key.'>

    MappedCollection class >> collection: aCollection map: aMap [ ^self basicNew setDomain: aCollection map: aMap ]

    MappedCollection class >> new [ ^self shouldNotImplement ]

    domain [ ^domain ]

    map [ ^map ]

    size [ ^map size ]

    keys [ ^map keys ]

    at: key [ ^domain at: (map at: key) ]

    at: key put: anObject [ ^domain at: (map at: key) put: anObject ]

    atAll: keys [ ^self class collection: domain map: (map atAll: keys) ]

    copyFrom: start to: stop [ ^domain atAll: (map copyFrom: start to: stop) ]

    add: anObject [ ^self shouldNotImplement ]

    contents [ ^self asBag ]

    do: aBlock [ map do: [:key | aBlock value: (domain at: key)] ]

    keysDo: aBlock [ self keys do: aBlock ]

    keysAndValuesDo: aBlock [ map keysAndValuesDo: [:key :inner | aBlock value: key value: (domain at: inner)] ]

    collect: aBlock [ ^self class collection: (domain collect: aBlock) map: map copy ]

    select: aBlock [ ^domain atAll: (map asArray select: [:key | aBlock value: (domain at: key)]) ]

    storeOn: aStream [
        aStream nextPut: $(; print: self class.
        aStream nextPutAll: ' collection: '; store: domain; nextPutAll: ' map: '; store: map; nextPut: $)
    ]

    setDomain: aCollection map: aMap [
        <category: 'private'>
        domain := aCollection.
        map := aMap
    ]
]
