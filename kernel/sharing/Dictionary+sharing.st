Dictionary extend [
    at: key compareAndSwap: expected with: anObject [
        "Atomic among accesses to values, but not against adding or removing keys."
        ^(self associationAt: key) instVarNamed: #value compareAndSwap: expected with: anObject
    ]

    privateAtomicAt: key [
        <category: 'private'>
        ^self at: key
    ]
]
