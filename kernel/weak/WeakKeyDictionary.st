WeakDictionary subclass: WeakKeyDictionary [
    <comment: 'A dictionary whose entries go when their keys die. A value that refers to its own key does not keep it alive.'>
    <category: 'Kernel-Weak'>

    newEntryAt: key put: value [
        <category: 'private'>
        ^(WeakReference to: key) privatePayload: value
    ]

    associationFor: entry [
        <category: 'private'>
        | key |
        key := entry value.
        ^entry isDead ifFalse: [key -> entry privatePayload]
    ]

    keyOf: entry [
        "A dead entry is its own key, which nothing else equals."
        ^entry value ifNil: [entry isDead ifTrue: [entry]]
    ]
]
