WeakDictionary subclass: WeakValueDictionary [
    <comment: 'A dictionary whose entries go when their values die: a cache.'>
    <category: 'Kernel-Weak'>
    <alias: #WeakValueLookupTable>

    newEntryAt: key put: value [
        <category: 'private'>
        ^(WeakValueEntry to: value) key: key
    ]

    associationFor: entry [
        <category: 'private'>
        | value |
        value := entry value.
        ^entry isDead ifFalse: [entry key -> value]
    ]
]
