WriteStream extend [
    peekLast [ ^self peekBack ]

    ensureEndsWith: anObject [ (self atStart or: [self last = anObject]) ifFalse: [self nextPut: anObject] ]

    ensureASpace [ self ensureEndsWith: Character space ]
]
