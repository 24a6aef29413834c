Dictionary subclass: OrderedDictionary [
    <alias: #SmallDictionary>
    <comment: 'A Dictionary whose order counts: keys answers an Array, entries have indices, and = compares the order too.'>

    keys [ ^self associations collect: [:each | each key] ]

    keyAtIndex: index [ ^self keys at: index ]

    indexOfKey: key [ ^self keys findFirst: [:each | self is: key sameAs: each] ]

    last [ ^self values last ]

    = other [ ^super = other and: [self keys = other keys] ]
]
