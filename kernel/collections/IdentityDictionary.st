LookupTable subclass: IdentityDictionary [
    <comment: 'A Dictionary that tells its keys apart with ==.'>

    hashOf: key [
        <category: 'private'>
        ^key identityHash
    ]

    is: key sameAs: otherKey [
        <category: 'private'>
        ^key == otherKey
    ]

    keysClass [
        <category: 'private'>
        ^IdentitySet
    ]
]
