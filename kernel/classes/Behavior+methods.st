Behavior extend [
    selectors [
        ^IdentitySet withAll: self privateSelectors
    ]

    allSelectors [
        | selectors |
        selectors := IdentitySet new.
        self withAllSuperclassesDo: [:each | selectors addAll: each privateSelectors].
        ^selectors
    ]

    hasMethods [ ^self privateSelectors notEmpty ]
    methodDictionary [ ^MethodDictionary of: self ]

    methodDictionary: aDictionary [
        | methods |
        methods := aDictionary copy.
        self methodDictionary removeAll; addAll: methods
    ]

    >> selector [ ^self compiledMethodAt: selector ]

    compiledMethodAt: selector [
        ^self compiledMethodAt: selector ifAbsent: [NotFound signalOn: selector what: 'key']
    ]

    compiledMethodAt: selector ifAbsent: aBlock [
        ^(selector isString ifTrue: [self privateMethodAt: selector]) ifNil: [aBlock value]
    ]

    lookupSelector: selector [
        "The method that an instance would run, or nil."
        ^(self whichClassIncludesSelector: selector) ifNotNil: [:class | class >> selector]
    ]

    lookupAllSelectors: selector [
        "That method and those that it overrides."
        ^(self getMethodsFor: selector) values asSet
    ]

    selectorAt: aMethod [
        ^self methodDictionary keyAtValue: aMethod ifAbsent: [NotFound signalOn: aMethod what: 'method']
    ]

    selectorsAndMethodsDo: aBlock [ self methodDictionary keysAndValuesDo: aBlock ]
    sourceCodeAt: selector [ ^(self >> selector) sourceCode ]
    sourceCodeAt: selector ifAbsent: aBlock [ ^(self compiledMethodAt: selector ifAbsent: [^aBlock value]) sourceCode ]
    sourceMethodAt: selector [ ^self sourceCodeAt: selector ]
    parseTreeFor: selector [ ^(self >> selector) ast ]

    pragmas [
        ^self methodDictionary inject: #() into: [:all :each | all , each pragmas]
    ]

    addSelector: selector withMethod: aMethod [
        "A method from another class, or of another selector, is compiled afresh for its new place."
        <primitive: 'method.install'>
        ^(WrongArgumentCount new expected: aMethod numArgs actual: selector numArgs) signal
    ]

    removeSelector: selector [
        ^self removeSelector: selector ifAbsent: [NotFound signalOn: selector what: 'method']
    ]

    removeSelector: selector ifAbsent: aBlock [
        | method |
        method := self compiledMethodAt: selector ifAbsent: [^aBlock value].
        self privateRemoveSelector: selector.
        ^method
    ]

    whichSelectorsAccess: name [ ^self privateSelectorsWhere: [:each | each usesVariable: name] ]
    whichSelectorsRead: name [ ^self privateSelectorsWhere: [:each | each readsVariable: name] ]
    whichSelectorsAssign: name [ ^self privateSelectorsWhere: [:each | each assignsVariable: name] ]
    whichSelectorsReferTo: anObject [ ^self privateSelectorsWhere: [:each | each refersTo: anObject] ]

    getMethods [
        "Every method that an instance understands, by selector."
        ^self getAllMethods collect: [:each | each value]
    ]

    getAllMethods [
        "By selector, the class and the method for everything that an instance understands."
        | methods |
        methods := self getIndirectMethods.
        methods addAll: self getDirectMethods.
        ^methods
    ]

    newGetMethods [ ^self getAllMethods ]
    getDirectMethods [ ^self methodDictionary collect: [:each | self -> each] ]

    getIndirectMethods [
        | methods |
        methods := self superclass ifNil: [IdentityDictionary new] ifNotNil: [:superclass | superclass getAllMethods].
        methods removeAllKeys: self privateSelectors ifAbsent: [].
        ^methods
    ]

    getMethodsFor: selector [
        "By class, each method for selector from the receiver upwards."
        | methods |
        methods := IdentityDictionary new.
        self withAllSuperclassesDo: [:each |
            (each includesSelector: selector) ifTrue: [methods at: each put: each >> selector]].
        ^methods
    ]

    privateSelectorsWhere: aBlock [
        <category: 'private'>
        ^self selectors select: [:each | aBlock value: self >> each]
    ]

    privateSelectors [
        <primitive: 'class.selectors'>
        <category: 'private'>
    ]

    privateMethodAt: selector [
        <primitive: 'method.at'>
        <category: 'private'>
    ]

    privateRemoveSelector: selector [
        <primitive: 'class.removeSelector'>
        <category: 'private'>
    ]
]
