Dictionary subclass: PluggableDictionary [
    | hashBlock equalBlock |
    <comment: 'A Dictionary that hashes and compares its keys with blocks.'>

    hashBlock: aBlock [
        hashBlock := aBlock.
        self rehash
    ]

    equalBlock: aBlock [
        equalBlock := aBlock.
        self rehash
    ]

    copyEmpty [ ^super copyEmpty hashBlock: hashBlock; equalBlock: equalBlock; yourself ]

    hashOf: key [
        <category: 'private'>
        ^hashBlock ifNil: [key hash] ifNotNil: [hashBlock value: key]
    ]

    is: key sameAs: otherKey [
        <category: 'private'>
        ^equalBlock ifNil: [key = otherKey] ifNotNil: [equalBlock value: key value: otherKey]
    ]
]
