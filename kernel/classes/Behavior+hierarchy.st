Behavior extend [
    subclasses [
        ^self privateSubclasses asSet
    ]

    allSubclasses [
        | classes |
        classes := Set new.
        self allSubclassesDo: [:each | classes add: each].
        ^classes
    ]

    withAllSubclasses [
        ^self allSubclasses add: self; yourself
    ]

    allSuperclasses [
        "Nearest first."
        | classes |
        classes := OrderedCollection new.
        self allSuperclassesDo: [:each | classes add: each].
        ^classes
    ]

    withAllSuperclasses [
        ^self allSuperclasses addFirst: self; yourself
    ]

    subclassesDo: aBlock [
        self privateSubclasses do: aBlock
    ]

    allSubclassesDo: aBlock [
        self subclassesDo: [:each | each withAllSubclassesDo: aBlock]
    ]

    withAllSubclassesDo: aBlock [
        aBlock value: self.
        self allSubclassesDo: aBlock
    ]

    allSuperclassesDo: aBlock [
        | class |
        class := self.
        [(class := class superclass) isNil] whileFalse: [aBlock value: class]
    ]

    withAllSuperclassesDo: aBlock [
        aBlock value: self.
        self allSuperclassesDo: aBlock
    ]

    selectSubclasses: aBlock [
        ^self allSubclasses select: aBlock
    ]

    selectSuperclasses: aBlock [
        ^self allSuperclasses asSet select: aBlock
    ]

    addSubclass: aClass [
        aClass superclass == self ifFalse: [aClass superclass: self]
    ]

    removeSubclass: aClass [
        "Take aClass out of the list of subclasses. Its instances keep working."
        <primitive: 'class.removeSubclass'>
        ^NotFound signalOn: aClass what: 'subclass'
    ]

    printHierarchy [
        self privatePrintHierarchyOn: Transcript indent: 0
    ]

    allInstances [
        "The instances that the program can still reach on this thread. This walks the whole heap."
        <primitive: 'heap.instances'>
    ]

    allInstancesDo: aBlock [
        self allInstances do: aBlock
    ]

    allSubinstancesDo: aBlock [
        self allSubclassesDo: [:each | each allInstancesDo: aBlock]
    ]

    instanceCount [
        ^self allInstances size
    ]

    someInstance [
        ^self allInstances at: 1 ifAbsent: [nil]
    ]

    privateSubclasses [
        <primitive: 'class.subclasses'>
        <category: 'private'>
    ]

    privatePrintHierarchyOn: aStream indent: depth [
        <category: 'private'>
        depth timesRepeat: [aStream nextPutAll: '    '].
        aStream nextPutAll: self name; nl.
        (self privateSubclasses asSortedCollection: [:a :b | a name <= b name])
            do: [:each | each privatePrintHierarchyOn: aStream indent: depth + 1]
    ]
]
