OrderedCollection extend [
    at: index compareAndSwap: expected with: anObject [
        "Atomic among accesses to elements, but not against adding or removing them."
        (self hasIndex: index) ifFalse: [^self badIndex: index].
        ^array at: firstIndex + index - 1 compareAndSwap: expected with: anObject
    ]

    privateAtomicAt: index [
        <category: 'private'>
        ^self at: index
    ]
]
