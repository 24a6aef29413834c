Object subclass: CompiledMethod [
    | package |
    <native: 'method'>
    <comment: 'A method of a class, as in `Account >> #deposit:`. It has source text and a syntax tree, but no bytecodes: it becomes JavaScript when it is first sent.'>
    <category: 'Kernel-Methods'>
    <alias: #Method>

    CompiledMethod class >> new [ ^WrongMessageSent signalOn: #new useInstead: #compile: ]
    CompiledMethod class >> privateMethodSignal [ ^PrivateMethodError ]

    isMethod [ ^true ]
    shallowCopy [ ^self ]

    selector [
        <primitive: 'method.selector'>
    ]

    methodClass [
        <primitive: 'method.holder'>
    ]

    isInstalled [
        ^(self methodClass compiledMethodAt: self selector ifAbsent: [nil]) == self
    ]

    sourceCode [
        <primitive: 'method.source'>
    ]

    methodSourceString [ ^self sourceCode ]
    methodSourceCode [ ^self sourceCode ]

    methodSourceFile [
        <primitive: 'method.file'>
    ]

    methodSourcePos [
        <primitive: 'method.position'>
    ]

    lineNumber [
        "The line of the source file on which the method starts."
        <primitive: 'method.line'>
    ]

    comment [
        "The comment before the first statement, or nil."
        <primitive: 'method.comment'>
    ]

    methodCategory [ ^self privateCategory ifNil: ['still unclassified'] ]

    methodCategory: aString [
        <primitive: 'method.setCategory'>
    ]

    package [
        "Unless it has been set: the package that a category such as *Banking names, or else the category of the class."
        package isNil ifFalse: [^package].
        (self methodCategory startsWith: '*') ifTrue: [^self methodCategory allButFirst asSymbol].
        ^self methodClass category ifNotNil: [:category | category asSymbol]
    ]

    package: aSymbol [ package := aSymbol ]

    argumentNames [
        <primitive: 'method.argumentNames'>
    ]

    temporaryNames [
        <primitive: 'method.temporaryNames'>
    ]

    numArgs [ ^self argumentNames size ]
    numTemps [ ^self temporaryNames size ]

    pragmas [
        ^self privatePragmas collect: [:each | (Pragma selector: each first arguments: each last) method: self; yourself]
    ]

    pragmaAt: selector [ ^self pragmas detect: [:each | each selector == selector] ifNone: [nil] ]
    hasPragmaNamed: selector [ ^(self pragmaAt: selector) notNil ]
    isAnnotated [ ^self attributes notEmpty ]

    attributes [
        "The pragmas as GNU Smalltalk gives them: as messages, and without the category."
        ^(self privatePragmas reject: [:each | each first == #category:])
            collect: [:each | Message selector: each first arguments: each last]
    ]

    attributesDo: aBlock [ self attributes do: aBlock ]
    attributeAt: selector [ ^self attributeAt: selector ifAbsent: [NotFound signalOn: selector what: 'attribute'] ]
    attributeAt: selector ifAbsent: aBlock [ ^self attributes detect: [:each | each selector == selector] ifNone: aBlock ]

    primitive [
        "The name of the method's primitive, or 0."
        ^(self pragmaAt: #primitive:) ifNil: [0] ifNotNil: [:pragma | pragma argument]
    ]

    ast [
        "A fresh syntax tree."
        <primitive: 'method.ast'>
    ]

    literals [
        "The literals of the source, in order."
        <primitive: 'method.literals'>
    ]

    literalAt: index [ ^self literals at: index ]
    numLiterals [ ^self literals size ]
    containsLiteral: anObject [ ^self literals includes: anObject ]

    messages [
        "The selectors that the method sends."
        ^self privateMessages asSet
    ]

    sendsSelector: selector [ ^self privateMessages includes: selector ]
    sendsToSuper [ ^self privateNamesRead includes: #super ]
    isAbstract [ ^self sendsSelector: #subclassResponsibility ]
    readsVariable: name [ ^self privateNamesRead includes: name asSymbol ]
    assignsVariable: name [ ^self privateNamesAssigned includes: name asSymbol ]
    usesVariable: name [ ^(self readsVariable: name) or: [self assignsVariable: name] ]
    reads: index [ ^self readsVariable: (self methodClass allInstVarNames at: index) ]
    assigns: index [ ^self assignsVariable: (self methodClass allInstVarNames at: index) ]
    accesses: index [ ^(self reads: index) or: [self assigns: index] ]

    refersTo: anObject [
        "Whether anObject is a selector that the method sends, one of its literals, or the binding of a variable in it."
        (anObject isKindOf: VariableBinding) ifTrue: [^self usesVariable: anObject key].
        ^(self sendsSelector: anObject) or: [self privateLiterals: self literals include: anObject]
    ]

    senders [ ^Smalltalk allSendersOf: self selector ]
    implementors [ ^Smalltalk allImplementorsOf: self selector ]

    valueWithReceiver: anObject withArguments: anArray [
        "Run this very method, whatever anObject would find for the selector."
        <primitive: 'method.call'>
        anArray isArray ifFalse: [^WrongClass signalOn: anArray mustBe: Array].
        anArray size = self numArgs
            ifFalse: [^(WrongArgumentCount new expected: self numArgs actual: anArray size) signal].
        ^WrongClass signalOn: anObject mustBe: self methodClass
    ]

    valueWithReceiver: anObject arguments: anArrayOrNil [
        ^self valueWithReceiver: anObject withArguments: (anArrayOrNil ifNil: [#()])
    ]

    privacy [
        "#public; #private, which only the receiver itself may send; or #protected, which must also come from this class."
        <primitive: 'method.privacy'>
    ]

    privacy: aSymbol [
        <primitive: 'method.setPrivacy'>
        ^InvalidArgument signalOn: aSymbol reason: 'must be #public, #private or #protected'
    ]

    isPublic [ ^self privacy == #public ]
    isPrivate [ ^self privacy == #private ]
    isProtected [ ^self privacy == #protected ]

    recompile [ ^self methodClass recompile: self selector ]

    printOn: aStream [
        aStream print: self methodClass; nextPutAll: '>>'; nextPutAll: self selector
    ]

    storeOn: aStream [
        aStream nextPut: $(; store: self methodClass; nextPutAll: ' >> '; store: self selector; nextPut: $)
    ]

    examineOn: aStream [
        aStream print: self; nl; nextPutAll: self sourceCode; nl
    ]

    privateRefuse: anObject arguments: anArray [
        "Sent in place of a private or protected method that the sender may not call. Resuming calls it anyway."
        <category: 'private'>
        PrivateMethodError signal: self printString , ' is ' , self privacy.
        ^self valueWithReceiver: anObject withArguments: anArray
    ]

    privateLiterals: anArray include: anObject [
        <category: 'private'>
        ^anArray anySatisfy: [:each |
            each = anObject or: [each isArray and: [self privateLiterals: each include: anObject]]]
    ]

    privateCategory [
        <primitive: 'method.category'>
        <category: 'private'>
    ]

    privatePragmas [
        <primitive: 'method.pragmas'>
        <category: 'private'>
    ]

    privateMessages [
        <primitive: 'method.messages'>
        <category: 'private'>
    ]

    privateNamesRead [
        <primitive: 'method.namesRead'>
        <category: 'private'>
    ]

    privateNamesAssigned [
        <primitive: 'method.namesAssigned'>
        <category: 'private'>
    ]
]
