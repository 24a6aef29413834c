"Method objects and their syntax trees."
"no stress: searching the whole kernel is slow"
Object subclass: Account [
    | balance |
    initialize [ balance := 0 ]
    balance [ ^balance ]
    deposit: amount [
        "Add to the balance."
        <category: 'money'>
        <audit: #high level: 3>
        | total |
        total := balance + amount.
        total > 100 ifTrue: [self celebrate: #(1 #big); yourself].
        ^balance := total
    ]
    celebrate: anObject [ ]
    secret [ ^#secret ]
    inner [ ^#inner ]
    callBoth [ ^{self secret. [self inner] value} ]
    pry: other [ ^other secret ]
]
Account subclass: Savings [
    balance [ ^super balance + 1000 ]
    callSecret [ ^self secret ]
    callInner [ ^self inner ]
]
RBProgramNodeVisitor subclass: NameCollector [
    | names |
    names [ ^names ifNil: [names := OrderedCollection new] ]
    visitVariableNode: node [ self names add: node name ]
]

| method try tree cascade |
method := Account >> #deposit:.
{method. method selector. method methodClass. method numArgs. method == (Account >> #deposit:)} printNl. "=> (Account>>deposit: #deposit: Account 1 true )"
(Account >> #balance) sourceCode displayNl. "=> balance [ ^balance ]"
{method comment. method category. (Account >> #balance) comment. method lineNumber} printNl. "=> ('Add to the balance.' 'money' nil 7 )"
{method argumentNames. method temporaryNames. method literals} printNl. "=> (('amount' ) ('total' ) (100 (1 #big ) ) )"
(method attributes collect: [:each | each selector]) printNl. "=> (#audit:level: )"
(method pragmaAt: #audit:level:) printNl. "=> <audit: #high level: 3>"
((Pragma allNamed: #audit:level: in: Account) collect: [:each | {each methodSelector. each arguments}]) printNl. "=> ((#deposit: (#high 3 ) ) )"
{method sends: #celebrate:. method sends: #zork. method refersTo: #big. method assignsVariable: #balance. method readsVariable: #total} printNl. "=> (true false true true false )"
Account category: 'Bank'.
{method package. (method package: #Extra) package} printNl. "=> (#Bank #Extra )"
{#celebrate: senders. #callInner implementors} printNl. "=> ((Account>>deposit: ) (Savings>>callInner ) )"

try := [:block | block on: Error do: [:e | e messageText]].
(Account >> #balance valueWithReceiver: Savings new arguments: #()) printNl. "=> 0"
(try value: [Account >> #balance valueWithReceiver: 3 arguments: #()]) displayNl. "=> Invalid argument 3: must be an Account"
(try value: [method valueWithReceiver: Account new arguments: #()]) displayNl. "=> wrong number of arguments"
Account methodDictionary at: #funds put: Account >> #balance.
Account new funds printNl. "=> 0"

(Account >> #secret) setToPrivate.
(Account >> #inner) privacy: #protected.
{Account new callBoth. Savings new callSecret. (Account >> #inner) isProtected} printNl. "=> ((#secret #inner ) #secret true )"
(try value: [Account new secret]) displayNl. "=> Account>>secret is private"
(try value: [Account new pry: Account new]) displayNl. "=> Account>>secret is private"
(try value: [Savings new callInner]) displayNl. "=> Account>>inner is protected"
(Method privateMethodSignal handle: [:e | e proceed] do: [Account new secret]) printNl. "=> #secret"
(Account new perform: #secret) printNl. "=> #secret"
(Account >> #secret) setToPublic.
Account new secret printNl. "=> #secret"

tree := method ast.
{tree selector. tree argumentNames. tree temporaryNames. tree statements size} printNl. "=> (#deposit: (#amount ) (#total ) 3 )"
tree statements last printNl. "=> RBReturnNode(^balance := total)"
(tree statements first value receiver parent parent variable name) printNl. "=> #total"
(NameCollector new visitNode: tree; names) asArray printNl. "=> (#amount #total #total #balance #amount #total #self #balance #total )"
cascade := tree allChildren detect: [:each | each isCascade].
(cascade messages collect: [:each | {each selector. each receiver isSelf}]) printNl. "=> ((#celebrate: true ) (#yourself true ) )"
cascade messages first arguments first value printNl. "=> (1 #big )"
(RBParser parseExpression: '''🧵'' , (3 + 4) printString') arguments first sourceCode displayNl. "=> (3 + 4) printString"
((RBParser parseMethod: 'twice: x ^x + x') statements first value arguments first isArgumentVariable) printNl. "=> true"
{Smalltalk implementorsOf: #pry:. SystemNavigation default allImplementorsOf: #pry:} printNl.
    "=> ((Account>>pry: ) (Account>>pry: ) )"
