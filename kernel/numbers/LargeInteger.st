Integer subclass: LargeInteger [
    <comment: 'An integer beyond the range of SmallInteger, of up to 2^30 bits. Its digits cannot change.'>
    <category: 'Kernel-Numbers'>

    LargeInteger class >> isIdentity [ ^false ]

    generality [ ^200 ]

    hash [
        <primitive: 'integer.largeHash'>
    ]

    size [ ^self digitLength ]
    at: index [ ^self digitAt: index ]
    at: index put: aByte [ ^ReadOnlyObject signal ]
    digitAt: index put: aByte [ ^ReadOnlyObject signal ]
]
