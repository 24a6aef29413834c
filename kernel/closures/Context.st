Object subclass: Context [
    <native: 'marker stack frame'>
    <category: 'Closures'>
    <comment: 'One activation of a method or block: thisContext answers the running one. Through it a program looks along the stack and transfers control down it. A context is made only when someone asks for it. Inlined blocks, such as those of #ifTrue:, have none of their own.

As in Smalltalk/X, #return:, #restart and #resend skip the cleanups that are pending above the context, and the unwinding forms run them.'>
    <alias: #ContextPart>
    <alias: #MethodContext>
    <alias: #BlockContext>

    Context class >> new [ ^self shouldNotImplement ]
    Context class >> thisContext [ ^thisContext sender ]
    Context class >> invalidReturnSignal [ ^BadReturn ]
    Context class >> backtrace [ thisContext sender backtrace ]
    Context class >> backtraceOn: aStream [ thisContext sender backtraceOn: aStream ]

    isContext [ ^true ]
    shallowCopy [ ^self ]

    sender [
        "The context that will receive the answer; nil at the bottom of the stack, or once the receiver has returned."
        <primitive: 'context.sender'>
        ^nil
    ]

    parentContext [ ^self sender ]
    senderIsNil [ ^self sender isNil ]
    caller [ ^self sender ]
    client [ ^self sender ifNotNil: [:sender | sender receiver] ]
    isProcess [ ^self isDead not and: [self sender isNil] ]

    home [
        "The context of the method: for a block, the one in which the block was made."
        ^self isBlock ifTrue: [self closure privateOuterContext: true from: self] ifFalse: [self]
    ]

    methodHome [ ^self home ]

    outerContext [
        "For a block, the context of the block or method directly around it. Otherwise nil."
        ^self isBlock ifTrue: [self closure privateOuterContext: false from: self]
    ]

    findContextSuchThat: aBlock [
        | context |
        context := self.
        [context isNil or: [aBlock value: context]] whileFalse: [context := context sender].
        ^context
    ]

    stack [
        "The receiver and the contexts below it."
        | contexts |
        contexts := OrderedCollection new.
        self findContextSuchThat: [:each | contexts add: each. false].
        ^contexts
    ]

    receiver [
        <primitive: 'context.receiver'>
        ^nil
    ]

    closure [
        "The block that is running, or nil in a method."
        <primitive: 'context.closure'>
        ^nil
    ]

    method [
        <primitive: 'context.method'>
        ^nil
    ]

    isDead [
        <primitive: 'context.isDead'>
    ]

    canReturn [ ^self isDead not ]
    isBlock [ ^self closure notNil ]
    isBlockContext [ ^self isBlock ]
    selector [ ^self method selector ]
    methodClass [ ^self method methodClass ]
    message [ ^Message selector: self selector arguments: self arguments ]

    lineNumber [
        "The line of the source file that is being executed."
        <primitive: 'context.line'>
    ]

    currentLine [ ^self lineNumber ]
    currentLineInFile [ ^self lineNumber ]
    currentFileName [ ^self method methodSourceFile ]

    arguments [
        <primitive: 'context.arguments'>
    ]

    args [ ^self arguments ]
    argAt: index [ ^self privateArgumentAt: index ]
    numArgs [ ^self arguments size ]

    tempNames [
        "The arguments, the temporaries in scope, and then the outer variables that a block uses."
        <primitive: 'context.variableNames'>
    ]

    argsAndVars [
        "The values of #tempNames."
        <primitive: 'context.variableValues'>
    ]

    temporaries [ ^self argsAndVars allButFirst: self numArgs ]
    vars [ ^self temporaries ]
    numTemps [ ^self temporaries size ]
    numVars [ ^self numTemps ]
    varAt: index [ ^self temporaries at: index ]
    varAt: index put: anObject [ ^self tempAt: self numArgs + index put: anObject ]
    tempAt: index [ ^self argsAndVars at: index ]
    at: index [ ^self tempAt: index ]
    at: index put: anObject [ ^self tempAt: index put: anObject ]
    size [ ^self tempNames size ]
    tempNamed: name [ ^self tempAt: (self privateIndexOf: name) ]
    tempNamed: name put: anObject [ ^self tempAt: (self privateIndexOf: name) put: anObject ]

    tempAt: index put: anObject [
        <primitive: 'context.setVariable'>
    ]

    evaluate: aString [
        "Run statements that see the variables that the receiver's own code sees."
        | compiled |
        compiled := self privateCompile: aString.
        compiled isMethod ifFalse: [^compiled signal].
        ^compiled valueWithReceiver: self receiver withArguments: #()
    ]

    return [ self return: nil ]

    return: anObject [
        "Leave the receiver, with anObject as its answer."
        self privateReturn: anObject cleanUp: false
    ]

    returnDoing: aBlock [
        "Leave the receiver, then make the value of aBlock its answer."
        self privateReplaceBy: aBlock cleanUp: false
    ]

    restart [
        "Run the same code again from its start, with the same receiver and arguments."
        self privateRestartCleaningUp: false
    ]

    resend [
        "Send the receiver's message again, which finds the method that is installed by now."
        self returnDoing: self privateResend
    ]

    unwind [ self unwind: nil ]
    unwindThenDo: aBlock [ self privateReplaceBy: aBlock cleanUp: true ]
    unwindAndRestart [ self privateRestartCleaningUp: true ]
    unwindThenResend [ self unwindThenDo: self privateResend ]

    unwind: anObject [
        <primitive: 'context.unwind'>
        ^self privateUnreachable
    ]

    resume [ self resume: nil ]

    resume: anObject [
        "Go on in the receiver as if the message that it is sending had answered anObject. Pending cleanups run first."
        <primitive: 'context.resume'>
        ^self privateUnreachable
    ]

    continue: anObject [ self resume: anObject ]

    backtrace [ self backtraceOn: Transcript ]
    fullPrint [ self backtrace ]
    fullPrintAll [ self backtrace ]

    backtraceOn: aStream [
        self privateBacktrace do: [:line | aStream nextPutAll: line; nl]
    ]

    printOn: aStream [
        aStream nextPutAll: self privateDescription
    ]

    privateResend [
        <category: 'private'>
        | target arguments |
        arguments := self arguments.
        self isBlock ifTrue: [target := self closure. ^[target valueWithArguments: arguments]].
        target := DirectedMessage receiver: self receiver selector: self selector arguments: arguments.
        ^[target send]
    ]

    privateIndexOf: name [
        <category: 'private'>
        ^self tempNames indexOf: name asString ifAbsent: [NotFound signalOn: name what: 'temporary']
    ]

    privateReturn: anObject cleanUp: aBoolean [
        <category: 'private'>
        <primitive: 'context.return'>
        ^self privateUnreachable
    ]

    privateReplaceBy: aBlock cleanUp: aBoolean [
        <category: 'private'>
        <primitive: 'context.replace'>
        ^self privateUnreachable
    ]

    privateRestartCleaningUp: aBoolean [
        <category: 'private'>
        <primitive: 'context.restart'>
        ^self privateUnreachable
    ]

    privateFindKind: aSymbol [
        "The nearest context below the receiver whose method says <frame: aSymbol>, or nil."
        <category: 'private'>
        <primitive: 'context.find'>
        ^nil
    ]

    privateArgumentAt: index [
        <category: 'private'>
        <primitive: 'context.argumentAt'>
        ^IndexOutOfRange signalOn: self withIndex: index
    ]

    privateCompile: aString [
        <category: 'private'>
        <primitive: 'context.compile'>
    ]

    privateDescription [
        <category: 'private'>
        <primitive: 'context.describe'>
        ^'a Context'
    ]

    privateBacktrace [
        <category: 'private'>
        <primitive: 'context.backtrace'>
    ]

    privateUnreachable [
        <category: 'private'>
        ^BadReturn signal: 'the context has returned, or belongs to another process'
    ]
]

UndefinedObject extend [
    privateThisContext [
        "What thisContext compiles to."
        <category: 'private'>
        <primitive: 'context.current'>
    ]
]
