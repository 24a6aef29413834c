Behavior extend [
    compile: code [
        "Compile and install a method, with or without brackets around its body, and answer it.
         Faulty code signals SyntaxError; unless that is handled, it is reported and the answer is nil."
        ^self privateCompile: code onError: [:error | error privateSignalOrReport]
    ]

    compile: code ifError: aBlock [
        "aBlock may take a file name, a line and a description."
        ^self privateCompile: code onError: [:error | self privateTell: aBlock about: error]
    ]

    compile: code notifying: requestor [
        ^self compile: code ifError: (self privateNotifier: requestor)
    ]

    compileString: code [ ^self compile: code ]
    compileString: code ifError: aBlock [ ^self compile: code ifError: aBlock ]

    recompile: selector [
        "Methods follow changes to their class by themselves, so this only installs the method again."
        ^self addSelector: selector withMethod: self >> selector
    ]

    recompile: selector notifying: requestor [ ^self recompile: selector ]
    compileAll [ self privateSelectors do: [:each | self recompile: each] ]
    compileAll: requestor [ self compileAll ]
    compileAllSubclasses [ self allSubclassesDo: [:each | each compileAll] ]
    compileAllSubclasses: requestor [ self compileAllSubclasses ]

    flushCache [
        "Caches are flushed whenever a method changes, so there is nothing left to do."
    ]

    createGetMethod: name [
        ^self compile: name , ' [ ^' , name , ' ]'
    ]

    createGetMethod: name default: code [
        "code is the source of an expression, evaluated when the variable is found nil."
        ^self compile: name , ' [ ^' , name , ' ifNil: [' , name , ' := ' , code displayString , '] ]'
    ]

    createSetMethod: name [
        ^self compile: name , ': new' , name , ' [ ' , name , ' := new' , name , ' ]'
    ]

    evaluate: code [ ^self evaluate: code to: nil ]
    evaluate: code ifError: aBlock [ ^self evaluate: code to: nil ifError: aBlock ]
    evaluate: code notifying: requestor [ ^self evaluate: code ifError: (self privateNotifier: requestor) ]
    evalString: code to: anObject [ ^self evaluate: code to: anObject ]
    evalString: code to: anObject ifError: aBlock [ ^self evaluate: code to: anObject ifError: aBlock ]

    evaluate: code to: anObject [
        "Answer the value of statements, in which self is anObject. Faulty code is treated as by #compile:."
        ^self privateEvaluate: code to: anObject onError: [:error | error privateSignalOrReport]
    ]

    evaluate: code to: anObject ifError: aBlock [
        ^self privateEvaluate: code to: anObject onError: [:error | self privateTell: aBlock about: error]
    ]

    privateCompile: code onError: aBlock [
        <category: 'private'>
        | result |
        result := self privateCompileMethod: (self privateTextOf: code).
        result isMethod ifFalse: [^aBlock value: result].
        ^self addSelector: result selector withMethod: result
    ]

    privateEvaluate: code to: anObject onError: aBlock [
        <category: 'private'>
        | result |
        result := self privateCompileStatements: (self privateTextOf: code) for: anObject.
        result isMethod ifFalse: [^aBlock value: result].
        ^result valueWithReceiver: anObject withArguments: #()
    ]

    privateTextOf: code [
        <category: 'private'>
        ^(code isKindOf: Stream) ifTrue: [code contents] ifFalse: [code]
    ]

    privateTell: aBlock about: aSyntaxError [
        <category: 'private'>
        ^aBlock cull: 'a string' cull: aSyntaxError line cull: aSyntaxError messageText
    ]

    privateNotifier: requestor [
        <category: 'private'>
        ^[:file :line :text |
            (requestor ifNil: [self]) error: 'line ' , line printString , ': ' , text.
            nil]
    ]

    privateCompileMethod: aString [
        "Answer a CompiledMethod that is not installed, or a SyntaxError that is not signalled."
        <primitive: 'method.compile'>
        <category: 'private'>
    ]

    privateCompileStatements: aString for: anObject [
        <primitive: 'method.compileStatements'>
        <category: 'private'>
    ]
]
