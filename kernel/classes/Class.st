ClassDescription subclass: Class [
    <comment: 'A class has a name, class variables and shared pools, and makes subclasses. Each is the only instance of its metaclass.'>
    <category: 'Kernel-Classes'>

    isClass [ ^true ]
    asClass [ ^self ]
    asMetaclass [ ^self class ]

    rename: name [
        "Give the receiver another name, in its namespace too."
        | old |
        old := self name.
        (self environment definesKey: name) ifTrue: [^AlreadyDefined signalOn: name].
        self privateRename: name.
        (self environment hereAt: old ifAbsent: [^self]) == self ifFalse: [^self].
        self environment at: name put: (self environment removeKey: old)
    ]

    removeFromSystem [
        "Forget the receiver and its subclasses. Their instances keep working."
        self privateIsKernelClass ifTrue: [^MutationError signal: 'the kernel relies on ' , self name].
        self subclassesDo: [:each | each removeFromSystem].
        self superclass isNil ifFalse: [self superclass removeSubclass: self].
        (self environment hereAt: self name ifAbsent: [nil]) == self ifTrue: [self environment removeKey: self name]
    ]

    privateRename: name [
        <primitive: 'class.rename'>
        <category: 'private'>
    ]
]
