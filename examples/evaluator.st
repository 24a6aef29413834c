"A Smalltalk evaluator written in Smalltalk. It walks the syntax trees that `aMethod ast` answers.

 Methods of the classes it is told about are interpreted: it does its own lookup, frames, scopes, super sends, blocks
 and non-local returns. Any other method, such as + or #do:, plays the part of a primitive and is left to the host.

     skein examples/evaluator.st"

"Scopes form a chain, from a block's own variables out to the globals."

Object subclass: Scope [
    | outer |
    outer: aScope [ outer := aScope ]
    scopeDefining: name [ ^(self defines: name) ifTrue: [self] ifFalse: [outer scopeDefining: name] ]
]

Scope subclass: LocalScope [
    | variables |
    initialize [ variables := IdentityDictionary new ]
    defines: name [ ^variables includesKey: name ]
    read: name [ ^variables at: name ]
    write: name value: value [ ^variables at: name put: value ]
]

Scope subclass: InstanceScope [
    | receiver |
    receiver: anObject [ receiver := anObject ]
    defines: name [ ^receiver class allInstVarNames includes: name ]
    read: name [ ^receiver instVarNamed: name ]
    write: name value: value [ ^receiver instVarNamed: name put: value ]
]

Scope subclass: SharedScope [
    <comment: 'Class variables, pools and globals.'>
    | class |
    class: aClass [ class := aClass ]
    scopeDefining: name [ ^(class bindingOf: name) ifNil: [self error: name , ' is not defined'] ifNotNil: [self] ]
    read: name [ ^(class bindingOf: name) value ]
    write: name value: value [ (class bindingOf: name) value: value. ^value ]
]

Object subclass: Frame [
    <comment: 'One activation. It visits the nodes of its method or block, and each visit answers a value.'>
    | evaluator receiver method scope exit |

    evaluator: anEvaluator receiver: anObject method: aMethod [
        evaluator := anEvaluator.
        receiver := anObject.
        method := aMethod.
        scope := InstanceScope new receiver: anObject; outer: (SharedScope new class: aMethod methodClass); yourself
    ]

    runMethod: node with: arguments [
        "A return node leaves through exit, which the frames of this method's blocks share."
        exit := [:value | ^value].
        self run: node with: arguments.
        ^receiver
    ]

    run: node with: arguments [
        scope := LocalScope new outer: scope; yourself.
        node argumentNames with: arguments do: [:name :value | scope write: name value: value].
        ^self visit: node body
    ]

    visit: node [ ^node acceptVisitor: self ]
    visitAll: nodes [ ^nodes collect: [:each | self visit: each] ]

    visitSequenceNode: node [
        node temporaryNames do: [:name | scope write: name value: nil].
        ^node statements inject: nil into: [:last :each | self visit: each]
    ]

    visitLiteralNode: node [ ^node value ]
    visitArrayNode: node [ ^self visitAll: node statements ]
    visitSelfNode: node [ ^receiver ]
    visitSuperNode: node [ ^receiver ]
    visitVariableNode: node [ ^(scope scopeDefining: node name) read: node name ]
    visitReturnNode: node [ exit value: (self visit: node value) ]
    visitBlockNode: node [ ^Closure new node: node frame: self ]

    visitAssignmentNode: node [
        | name |
        name := node variable name.
        ^(scope scopeDefining: name) write: name value: (self visit: node value)
    ]

    visitMessageNode: node [
        ^self send: node to: (self visit: node receiver)
    ]

    visitCascadeNode: node [
        | target chain |
        target := self visit: node receiver.
        chain := [:each | each == node receiver ifTrue: [target] ifFalse: [self send: each to: (chain value: each receiver)]].
        ^(node messages collect: chain) last
    ]

    send: node to: target [
        "A send to super starts its search above the class that holds this method."
        ^evaluator
            send: node selector
            to: target
            with: (self visitAll: node arguments)
            from: (node isSuperSend ifTrue: [method methodClass superclass] ifFalse: [target class])
    ]
]

Object subclass: Closure [
    <comment: 'An interpreted block. The host''s methods can use it as they would their own.'>
    | node frame |
    node: aBlockNode frame: aFrame [ node := aBlockNode. frame := aFrame ]
    numArgs [ ^node numArgs ]
    valueWithArguments: arguments [ ^frame copy run: node with: arguments ]
    value [ ^self valueWithArguments: #() ]
    value: a [ ^self valueWithArguments: {a} ]
    value: a value: b [ ^self valueWithArguments: {a. b} ]
    cull: a [ ^self valueWithArguments: ({a} first: self numArgs) ]
    whileTrue: body [ [self value] whileTrue: [body value]. ^nil ]
    whileFalse: body [ [self value] whileFalse: [body value]. ^nil ]
]

Object subclass: Evaluator [
    | classes trees sends |

    Evaluator class >> interpreting: classes [ ^self new classes: classes ]

    initialize [ trees := IdentityDictionary new. sends := 0 ]
    classes: aCollection [ classes := aCollection ]
    sends [ ^sends ]

    send: selector to: receiver with: arguments [
        ^self send: selector to: receiver with: arguments from: receiver class
    ]

    send: selector to: receiver with: arguments from: class [
        | method |
        sends := sends + 1.
        method := self lookUp: selector from: class.
        method isNil ifTrue: [
            ^self send: #doesNotUnderstand: to: receiver with: {Message selector: selector arguments: arguments}].
        (classes includes: method methodClass instanceSide)
            ifFalse: [^method valueWithReceiver: receiver arguments: arguments].
        ^(Frame new evaluator: self receiver: receiver method: method)
            runMethod: (trees at: method ifAbsentPut: [method ast]) with: arguments
    ]

    lookUp: selector from: class [
        class isNil ifTrue: [^nil].
        ^class compiledMethodAt: selector ifAbsent: [self lookUp: selector from: class superclass]
    ]
]

"The program to interpret."

Object subclass: Account [
    | balance |
    Opened := 0.
    open [ balance := 0. Opened := Opened + 1 ]
    deposit: amount [ balance := balance + amount ]
    balance [ ^balance ]
    doesNotUnderstand: message [ ^'no idea how to ' , message selector ]
]

Account subclass: Savings [
    deposit: amount [ super deposit: amount * 11 / 10 ]
]

Object subclass: Demo [
    factorial: n [ ^n < 2 ifTrue: [1] ifFalse: [n * (self factorial: n - 1)] ]
    savings [ ^Savings new open; deposit: 100; deposit: 50; balance ]
    firstEven: numbers [ numbers do: [:each | each even ifTrue: [^each]]. ^nil ]
    counter [ | count | count := 0. ^[count := count + 1] ]
    counters [ | a b | a := self counter. b := self counter. a value; value. ^{a value. b value} ]
    collatz: start [
        | n steps |
        n := start.
        steps := 0.
        [n = 1] whileFalse: [n := n even ifTrue: [n // 2] ifFalse: [3 * n + 1]. steps := steps + 1].
        ^steps
    ]
    puzzled [ ^Account new fly ]
]

| evaluator show |
evaluator := Evaluator interpreting: {Demo. Account. Savings}.
show := [:selector :arguments |
    | interpreted |
    interpreted := evaluator send: selector to: Demo new with: arguments.
    self assert: interpreted = (Demo new perform: selector withArguments: arguments).
    (selector , ' ' , interpreted printString) displayNl].

show value: #factorial: value: #(20). "=> factorial: 2432902008176640000"
show value: #savings value: #(). "=> savings 165"
show value: #firstEven: value: #((3 5 8 10)). "=> firstEven: 8"
show value: #counters value: #(). "=> counters (3 1 )"
show value: #collatz: value: #(27). "=> collatz: 111"
show value: #puzzled value: #(). "=> puzzled 'no idea how to fly'"
