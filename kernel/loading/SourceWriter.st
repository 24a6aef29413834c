Object subclass: SourceWriter [
    | stream class |
    <comment: 'Writes a class or some of its methods in bracket syntax, such that filing the text in gives the same again.'>
    <category: 'private'>

    SourceWriter class >> on: aStream for: aClass [ ^self new setStream: aStream class: aClass ]

    setStream: aStream class: aClass [
        stream := aStream.
        class := aClass asClass
    ]

    writeClass [
        | methods |
        methods := (self methodsOf: class class) , (self methodsOf: class).
        self inNamespaceDo: [
            self writeDefinitionWith: methods.
            (class class includesSelector: #initialize)
                ifTrue: [stream nextPutAll: class name; nextPutAll: ' initialize.'; nl]]
    ]

    writeDeclaration [ self inNamespaceDo: [self writeDefinitionWith: #()] ]

    writeExtensionWith: methods [
        self inNamespaceDo: [
            stream nextPutAll: class name; nextPutAll: ' extend ['.
            self writeMethods: methods]
    ]

    methodsOf: aBehavior [ ^self methodsOf: aBehavior named: aBehavior selectors ]

    methodsOf: aBehavior named: selectors [ ^selectors asArray sorted collect: [:each | aBehavior >> each] ]

    inNamespaceDo: aBlock [
        class environment == Smalltalk ifTrue: [^aBlock value].
        stream nextPutAll: 'Namespace current: '; nextPutAll: (self pathOf: class environment); nextPutAll: ' ['; nl.
        aBlock value.
        stream nextPut: $]; nl
    ]

    writeDefinitionWith: methods [
        stream nextPutAll: (class superclass ifNil: ['nil'] ifNotNil: [:superclass | self pathOf: superclass]).
        stream nextPutAll: ' subclass: '; nextPutAll: class name; nextPutAll: ' ['; nl.
        class instVarNames isEmpty ifFalse: [self writeLine: '| ' , class instanceVariableString , '|'].
        class class instVarNames isEmpty
            ifFalse: [self writeLine: class name , ' class [ | ' , class class instanceVariableString , '| ]'].
        class shape = (class superclass ifNotNil: [:superclass | superclass shape])
            ifFalse: [self writePragma: 'shape: ' , class shape printString].
        class comment ifNotNil: [:comment | self writePragma: 'comment: ' , comment asString printString].
        class category ifNotNil: [:category | self writePragma: 'category: ' , category asString printString].
        class sharedPools asArray sorted do: [:each | self writePragma: 'import: ' , each].
        class classVarNames asArray sorted do: [:each | self writeLine: (self declarationOf: each in: class) , '.'].
        self writeMethods: methods
    ]

    writeMethods: methods [
        "Closes the bracket too. Privacy has no syntax of its own, so statements after it restore that."
        methods do: [:each |
            | prefix |
            prefix := each methodClass isMetaclass ifTrue: [class name , ' class >> '] ifFalse: [''].
            stream nl.
            self writeLine: prefix , (self bracketSourceOf: each)].
        stream nextPut: $]; nl.
        methods do: [:each |
            each isPublic ifFalse: [
                stream nextPut: $(; nextPutAll: each methodClass name; nextPutAll: ' >> '; print: each selector.
                stream nextPutAll: ') privacy: '; print: each privacy; nextPut: $.; nl]]
    ]

    writePragma: aString [ self writeLine: '<' , aString , '>' ]

    writeLine: aString [ stream nextPutAll: '    '; nextPutAll: aString; nl ]

    pathOf: aClassOrNamespace [
        <primitive: 'filing.path'>
    ]

    declarationOf: name in: aClass [
        "The assignment that declared the class variable, or one of nil."
        <primitive: 'filing.declaration'>
    ]

    bracketSourceOf: aMethod [
        <primitive: 'filing.bracketSource'>
    ]
]
