Object subclass: RBProgramNode [
    | parent start stop |
    <comment: 'A node of a syntax tree, as `(Account >> #deposit:) ast` answers it. #acceptVisitor: sends a visitor the message for its kind of node, such as #visitMessageNode:. The names are those of Pharo.'>
    <category: 'Kernel-Syntax'>

    parent [ ^parent ]

    start [
        "The index of the node's first character in the source of its method."
        ^start
    ]

    stop [ ^stop ]
    sourceInterval [ ^start to: stop ]
    source [ ^self methodNode source ]
    sourceCode [ ^self source copyFrom: start to: stop ]
    methodNode [ ^parent methodNode ]
    children [ ^#() ]

    acceptVisitor: aVisitor [
        ^self subclassResponsibility
    ]

    nodesDo: aBlock [
        "The receiver and every node inside it."
        aBlock value: self.
        self children do: [:each | each nodesDo: aBlock]
    ]

    allChildren [
        ^Array streamContents: [:stream | self nodesDo: [:each | stream nextPut: each]]
    ]

    sendNodes [ ^self allChildren select: [:each | each isMessage] ]
    sentMessages [ ^(self sendNodes collect: [:each | each selector]) asSet ]
    containsReturn [ ^self allChildren anySatisfy: [:each | each isReturn] ]

    whoDefines: name [
        "The method, block or sequence around the receiver that declares the variable, or nil."
        ^(self defines: name) ifTrue: [self] ifFalse: [parent ifNotNil: [parent whoDefines: name]]
    ]

    defines: name [ ^false ]

    isAssignment [ ^false ]
    isCascade [ ^false ]
    isDynamicArray [ ^false ]
    isLiteralArray [ ^false ]
    isLiteralNode [ ^false ]
    isMessage [ ^false ]
    isPragma [ ^false ]
    isReturn [ ^false ]
    isSequence [ ^false ]
    isVariable [ ^false ]
    isSelf [ ^false ]
    isSuper [ ^false ]
    isThisContext [ ^false ]
    isSelfVariable [ ^self isSelf ]
    isSuperVariable [ ^self isSuper ]

    printOn: aStream [
        aStream nextPutAll: self class name; nextPut: $(; nextPutAll: self sourceCode; nextPut: $)
    ]

    privateVisit: aVisitor with: specific or: general [
        "A visitor may tell special cases apart, but need not."
        <category: 'private'>
        ^aVisitor perform: ((aVisitor respondsTo: specific) ifTrue: [specific] ifFalse: [general]) with: self
    ]
]
