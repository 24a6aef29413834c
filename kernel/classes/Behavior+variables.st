Behavior extend [
    instVarNames [
        "The instance variables that the receiver adds to those it inherits."
        <primitive: 'class.instVarNames'>
    ]

    allInstVarNames [
        ^self subclassInstVarNames , self instVarNames
    ]

    subclassInstVarNames [
        "The instance variables that the receiver inherits."
        ^self superclass ifNil: [#()] ifNotNil: [:superclass | superclass allInstVarNames]
    ]

    indexOfInstVar: name [
        ^self indexOfInstVar: name ifAbsent: [NotFound signalOn: name what: 'instance variable']
    ]

    indexOfInstVar: name ifAbsent: aBlock [
        | index |
        index := self allInstVarNames findLast: [:each | each == name asSymbol].
        ^index = 0 ifTrue: [aBlock value] ifFalse: [index]
    ]

    instanceVariableNames: names [
        "Replace the receiver's own instance variables. Live instances keep those that stay."
        self privateInstVarNames: (self privateNamesIn: names)
    ]

    addInstVarName: name [
        (self allInstVarNames includes: name asSymbol) ifTrue: [^self].
        self privateInstVarNames: (self instVarNames copyWith: name)
    ]

    removeInstVarName: name [
        (self instVarNames includes: name asSymbol) ifFalse: [^NotFound signalOn: name what: 'instance variable'].
        self privateInstVarNames: (self instVarNames copyWithout: name asSymbol)
    ]

    superclass: aClass [
        "Live instances follow."
        <primitive: 'class.setSuperclass'>
    ]

    shape: aSymbol [
        "Instances that exist keep the shape that they have."
        <primitive: 'class.setShape'>
    ]

    environment [
        "The namespace in which the receiver is defined."
        <primitive: 'class.environment'>
    ]

    classPool [
        "The class variables that the receiver adds, by name."
        <primitive: 'class.classPool'>
    ]

    classVarNames [
        ^self classPool keys
    ]

    allClassVarNames [
        | names |
        names := Set new.
        self asClass withAllSuperclassesDo: [:each | names addAll: each classVarNames].
        ^names
    ]

    addClassVarName: name [
        <primitive: 'class.addClassVariable'>
    ]

    addClassVarName: name value: aBlock [
        self addClassVarName: name.
        ^self classPool at: name put: aBlock value
    ]

    removeClassVarName: name [
        self classPool removeKey: name ifAbsent: [NotFound signalOn: name what: 'class variable']
    ]

    sharedPools [
        "The names of the pools that the receiver imports."
        ^(self privatePools collect: [:each | each name ifNil: [self environment keyAtValue: each]]) asSet
    ]

    allSharedPools [
        | names |
        names := Set new.
        self asClass withAllSuperclassesDo: [:each | names addAll: each sharedPools].
        ^names
    ]

    addSharedPool: aPool [
        "Let the receiver's methods use the variables of a namespace, a dictionary or a SharedPool."
        | pool |
        pool := self environment privateAsPool: aPool.
        (self privatePools anySatisfy: [:each | each == pool])
            ifFalse: [self privatePools: (self privatePools copyWith: pool)]
    ]

    import: aPool [
        self addSharedPool: aPool
    ]

    removeSharedPool: aPool [
        (self privatePools anySatisfy: [:each | each == aPool]) ifFalse: [^NotFound signalOn: aPool what: 'shared pool'].
        self privatePools: (self privatePools reject: [:each | each == aPool])
    ]

    scopeHas: name ifTrue: aBlock [
        "Evaluate aBlock if the receiver's methods can use a variable of that name."
        (self indexOfInstVar: name ifAbsent: [self bindingOf: name]) isNil ifFalse: [^aBlock value]
    ]

    bindingOf: name [
        "The shared variable that a name means in the receiver's methods, or nil."
        <primitive: 'class.binding'>
    ]

    privateNamesIn: aStringOrCollection [
        <category: 'private'>
        aStringOrCollection isNil ifTrue: [^#()].
        ^(aStringOrCollection isString ifTrue: [aStringOrCollection substrings] ifFalse: [aStringOrCollection]) asArray
    ]

    privateInstVarNames: anArray [
        <primitive: 'class.setVariables'>
        <category: 'private'>
    ]

    privatePools [
        <primitive: 'class.pools'>
        <category: 'private'>
    ]

    privatePools: anArray [
        <primitive: 'class.setPools'>
        <category: 'private'>
    ]
]
