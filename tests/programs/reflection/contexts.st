"Looking along the stack, and leaving it by other ways than the usual."
Object subclass: Probe [
    | log tries |
    initialize [ log := OrderedCollection new. tries := 0 ]
    log [ ^log asArray ]
    callerName [ ^thisContext sender selector ]
    outer [ ^self callerName ]
    look: a at: b [ | c | c := a + b. ^self peek ]
    peek [
        | sender |
        sender := thisContext sender.
        ^{sender arguments. sender temporaries. sender tempNames. sender lineNumber. sender receiver == self}
    ]
    poke [ thisContext sender tempNamed: #c put: 99 ]
    poked [ | c | c := 1. self poke. ^c ]
    evaluated: a [ | c | c := 1. ^{self evaluateInSender: 'c := c + a + tries'. c} ]
    evaluateInSender: text [ ^thisContext sender evaluate: text ]
    same [ | first | first := thisContext. self outer. ^first == thisContext ]
    homes [ | mine | mine := thisContext. ^#(1) collect: [:each | {thisContext home == mine. thisContext isBlock. thisContext selector}] ]
    homeAt: n block: aBlock [ ^n = 0 ifTrue: [aBlock value] ifFalse: [self homeAt: n - 1 block: (aBlock ifNil: [[n. thisContext home arguments first]])] ]
    mine: a [ ^thisContext ]
    block: a [ ^[a] ]
    leave: selector [ self leave: selector from: thisContext. ^#wrong ]
    leave: selector from: context [ [context perform: selector with: #left] ensure: [log add: selector] ]
    again: selector [ (tries := tries + 1) < 3 ifTrue: [self again: selector in: thisContext]. ^tries ]
    again: selector in: context [ [context perform: selector] ifCurtailed: [log add: tries] ]
    patched [ self class compile: 'patched [ ^#new ]'. thisContext resend ]
    resumed [ ^{self resumeSender} ]
    park: gate [ | note | note := #before. gate wait. log add: note ]
    resumeSender [ thisContext sender resume: #resumed. ^#wrong ]
]

| probe dead gate process parked |
probe := Probe new.
probe outer printNl. "=> #outer"
(probe look: 1 at: 2) printNl. "=> ((1 2 ) (3 ) ('a' 'b' 'c' ) 8 true )"
probe poked printNl. "=> 99"
(probe evaluated: 5) printNl. "=> (6 6 )"
probe same printNl. "=> true"
probe homes first printNl. "=> (true true #homes )"
(probe homeAt: 3 block: nil) printNl. "=> 3"

dead := probe mine: 7.
{dead isDead. dead sender. dead selector. dead arguments. dead method} printNl. "=> (true nil #mine: (7 ) Probe>>mine: )"
([dead return: 1] on: Error do: [:e | e messageText]) displayNl. "=> the context has returned, or belongs to another process"
dead := (probe block: 8) outerContext.
{dead isDead. dead receiver. dead arguments. (probe block: 8) sourceString} printNl. "=> (true a Probe (8 ) '[a]' )"

"Only the unwinding forms run cleanups."
{probe leave: #return:. probe leave: #unwind:. probe log} printNl. "=> (#left #left (#unwind: ) )"
(#(#restart #resend #unwindAndRestart #unwindThenResend) collect: [:each | probe := Probe new. probe again: each. probe log]) printNl. "=> (() () (1 2 ) (1 2 ) )"
probe patched printNl. "=> #new"
probe resumed printNl. "=> (#resumed )"

"Another process can be looked at and changed, but not redirected."
probe := Probe new.
gate := Semaphore new.
process := [probe park: gate] fork.
Processor yield.
parked := process suspendedContext findContextSuchThat: [:each | each selector == #park:].
{parked receiver == probe. parked tempNamed: #note. parked sender isBlock. parked sender sender} printNl. "=> (true #before true nil )"
parked tempNamed: #note put: #after.
([parked return: 1] on: BadReturn do: [:e | #refused]) printNl. "=> #refused"
gate signal.
Processor yield.
{probe log. parked isDead} printNl. "=> ((#after ) true )"

"Evaluation in a block's frame sees outer variables that the block does not mention."
Object subclass: Outer [
    run: n [ | t | t := 5. ^#(1) collect: [:each | [:t2 | thisContext evaluate: 'n + t + each + t2'] value: 100] ]
    leave [ ^thisContext ]
]
(Outer new run: 20) printNl. "=> (126 )"
{Outer new leave canReturn. Outer new leave senderIsNil. thisContext canReturn} printNl. "=> (false true true )"
([Outer new leave return: 1] on: Context invalidReturnSignal do: [:e | #dead]) printNl. "=> #dead"
