Set subclass: IdentitySet [
    <comment: 'A Set that tells its elements apart with ==.'>

    hashOf: key [
        <category: 'private'>
        ^key identityHash
    ]

    is: key sameAs: otherKey [
        <category: 'private'>
        ^key == otherKey
    ]
]
