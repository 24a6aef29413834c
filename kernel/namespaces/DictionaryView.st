Dictionary subclass: DictionaryView [
    <comment: 'A dictionary whose entries the runtime keeps, such as the globals or the methods of a class. A subclass provides #associationAt:ifAbsent:, #at:put:, #privateKeys and #privateRemoveKey:. Copies are ordinary dictionaries.'>
    <category: 'Kernel-Namespaces'>

    size [ ^self privateKeys size ]
    capacity [ ^self size ]
    includesKey: key [ self associationAt: key ifAbsent: [^false]. ^true ]
    at: key ifAbsent: aBlock [ ^(self associationAt: key ifAbsent: [^aBlock value]) value ]
    at: key ifPresent: aBlock [ ^aBlock cull: (self at: key ifAbsent: [^nil]) ]
    keysDo: aBlock [ self privateKeys do: aBlock ]
    removeAll [ self removeAllKeys: self privateKeys ]
    rehash [ ]
    species [ ^IdentityDictionary ]
    copyEmpty [ ^IdentityDictionary new ]
    shallowCopy [ ^self collect: [:each | each] ]
    = other [ ^self == other ]
    hash [ ^self identityHash ]

    add: anAssociation [
        self at: anAssociation key put: anAssociation value.
        ^anAssociation
    ]

    removeKey: key ifAbsent: aBlock [
        | value |
        (self privateOwnsKey: key) ifFalse: [^aBlock value].
        value := self at: key.
        self privateRemoveKey: key.
        ^value
    ]

    entriesDo: aBlock [
        <category: 'private'>
        self privateKeys do: [:key | (self associationAt: key ifAbsent: [nil]) ifNotNil: [:entry | aBlock value: entry]]
    ]

    privateOwnsKey: key [
        <category: 'private'>
        ^self includesKey: key
    ]
]
