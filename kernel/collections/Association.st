LookupKey subclass: Association [
    | value |
    <comment: 'A key with a value, as made by ->. A Dictionary is a collection of these.'>

    Association class >> key: aKey value: anObject [ ^self basicNew key: aKey value: anObject ]

    key: aKey value: anObject [
        key := aKey.
        value := anObject
    ]

    value [ ^value ]

    value: anObject [ value := anObject ]

    isAssociation [ ^true ]

    = other [ ^super = other and: [value = other value] ]

    hash [ ^key hash mixHash: value hash ]

    printOn: aStream [ aStream print: key; nextPutAll: '->'; print: value ]

    storeOn: aStream [
        aStream nextPut: $(; print: self class.
        aStream nextPutAll: ' key: '; store: key; nextPutAll: ' value: '; store: value; nextPut: $)
    ]
]
