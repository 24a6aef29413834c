BindingDictionary subclass: AbstractNamespace [
    <comment: 'A home for classes and globals. A lookup goes on in the superspace; stores, removals and enumeration concern the receiver alone. Code names what is inside as Outer.Inner.Name.'>
    <category: 'Kernel-Namespaces'>

    AbstractNamespace class >> new [ ^WrongMessageSent signalOn: #new useInstead: #addSubspace: ]

    isNamespace [ ^true ]

    superspace [
        <primitive: 'namespace.superspace'>
    ]

    addSubspace: name [
        "Answer the namespace of that name inside the receiver, which is made if need be."
        <primitive: 'namespace.subspace'>
    ]

    removeSubspace: name [
        (self at: name) isNamespace ifFalse: [^InvalidArgument signalOn: name reason: 'not a namespace'].
        ^self removeKey: name
    ]

    subspaces [
        ^(self values select: [:each | (each isKindOf: Namespace) and: [each superspace == self]]) asSet
    ]

    allSubspaces [
        | spaces |
        spaces := Set new.
        self allSubspacesDo: [:each | spaces add: each].
        ^spaces
    ]

    withAllSubspaces [ ^self allSubspaces add: self; yourself ]
    selectSubspaces: aBlock [ ^self allSubspaces select: aBlock ]
    subspacesDo: aBlock [ self subspaces do: aBlock ]
    allSubspacesDo: aBlock [ self subspacesDo: [:each | each withAllSubspacesDo: aBlock] ]
    siblings [ ^self superspace ifNil: [Set new] ifNotNil: [:outer | outer subspaces remove: self; yourself] ]
    siblingsDo: aBlock [ self siblings do: aBlock ]

    withAllSubspacesDo: aBlock [
        aBlock value: self.
        self allSubspacesDo: aBlock
    ]

    allSuperspacesDo: aBlock [
        self superspace ifNotNil: [:outer | aBlock value: outer. outer allSuperspacesDo: aBlock]
    ]

    inheritedKeys [
        | keys |
        keys := Set new.
        self allSuperspacesDo: [:each | keys addAll: each keys].
        ^keys
    ]

    definesKey: key [ ^self privateOwnsKey: key ]
    hereAt: key [ ^self hereAt: key ifAbsent: [self errorKeyNotFound: key] ]
    hereAt: key ifAbsent: aBlock [ ^(self privateOwn: key) ifNil: [aBlock value] ifNotNil: [:binding | binding value] ]

    set: key to: anObject [
        ^self set: key to: anObject ifAbsent: [self errorKeyNotFound: key]
    ]

    set: key to: anObject ifAbsent: aBlock [
        "Assign to the variable where it is declared, here or in a superspace."
        (self associationAt: key ifAbsent: [^aBlock value]) value: anObject.
        ^anObject
    ]

    addSharedPool: aPool [
        "Let the code inside the receiver use the variables of a namespace, a dictionary or a SharedPool."
        self privateImport: (self privateAsPool: aPool)
    ]

    import: aPool [ self addSharedPool: aPool ]

    whileCurrentDo: aBlock [
        | previous |
        previous := Namespace current.
        Namespace current: self.
        ^aBlock ensure: [Namespace current: previous]
    ]

    classAt: key [
        ^self classAt: key ifAbsent: [NotFound signalOn: key what: 'class']
    ]

    classAt: key ifAbsent: aBlock [
        | value |
        value := self at: key ifAbsent: [nil].
        ^(value isKindOf: Class) ifTrue: [value] ifFalse: [aBlock value]
    ]

    includesClassNamed: name [ ^(self classAt: name ifAbsent: [nil]) notNil ]
    includesGlobalNamed: name [ ^self includesKey: name ]

    allClassesDo: aBlock [
        self keysAndValuesDo: [:key :value |
            ((value isKindOf: Class) and: [value name == key]) ifTrue: [aBlock value: value]]
    ]

    allMetaclassesDo: aBlock [ self allClassesDo: [:each | aBlock value: each class] ]
    allBehaviorsDo: aBlock [ self allClassesDo: [:each | aBlock value: each; value: each class] ]
    allClassObjectsDo: aBlock [ self allBehaviorsDo: aBlock ]

    printOn: aStream [
        (self superspace isNil or: [self superspace isSmalltalk]) ifFalse: [aStream print: self superspace; nextPut: $.].
        aStream nextPutAll: self name
    ]

    examineOn: aStream [
        aStream print: self; nextPutAll: ': '; print: self privateKeys; nl
    ]

    displayOn: aStream [ self printOn: aStream ]
    storeOn: aStream [ self printOn: aStream ]
    displayString [ ^self printString ]
    nameIn: aNamespace [ ^self printString ]

    privateAsPool: aPool [
        "An ordinary dictionary turns into one of bindings, so that it and the methods see each other's changes."
        <category: 'private'>
        | pool entries |
        pool := aPool isString
            ifTrue: [self at: aPool ifAbsent: [NotFound signalOn: aPool what: 'pool']]
            ifFalse: [aPool].
        (pool isBehavior or: [pool isKindOf: BindingDictionary]) ifTrue: [^pool].
        pool isDictionary ifFalse: [^WrongClass signalOn: pool mustBe: Dictionary].
        entries := BindingDictionary new.
        pool become: entries.
        ^pool addAll: entries; yourself
    ]

    privateImport: aPool [
        <primitive: 'namespace.import'>
        <category: 'private'>
    ]
]
