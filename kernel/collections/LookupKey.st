Magnitude subclass: LookupKey [
    | key |
    <comment: 'An object that is compared by its key.'>

    LookupKey class >> key: anObject [ ^self basicNew key: anObject; yourself ]

    key [ ^key ]

    key: anObject [ key := anObject ]

    < other [ ^key < other key ]

    <= other [ ^key <= other key ]

    > other [ ^key > other key ]

    >= other [ ^key >= other key ]

    = other [ ^self class == other class and: [key = other key] ]

    hash [ ^key hash ]

    printOn: aStream [ key printOn: aStream ]

    storeOn: aStream [ aStream nextPut: $(; print: self class; nextPutAll: ' key: '; store: key; nextPut: $) ]
]
