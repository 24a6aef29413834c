WriteStream extend [
    peekLast [ ^self peekBack ]

    ensureASpace [ (self atStart or: [self last == Character space]) ifFalse: [self space] ]
]
