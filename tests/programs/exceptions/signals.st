"Exceptions described by objects rather than classes."
"no stress: handlers.st covers the same transfers"
| parent child other query tries old |
parent := Signal new notifierString: 'parent'; mayProceed: true.
child := parent newSignal notifierString: 'child'.
other := Signal new.

(parent handle: [:ex | ex errorString] do: [child raise]) printNl. "=> 'child'"
(parent handle: [:ex | #outer] do: [child handle: [:ex | #inner] do: [parent raise]]) printNl. "=> #outer"
(parent handle: [:ex | ex signal == child] do: [child raise]) printNl. "=> true"
(parent handle: [:ex | ex proceedWith: ex parameter + 1] do: [(child raiseRequestWith: 1) * 10]) printNl. "=> 20"
(parent handle: [:ex | ex proceed] do: [{child raiseRequest}]) printNl. "=> (nil )"
(parent handle: [:ex | ex returnWith: 5. 6] do: [child raise]) printNl. "=> 5"
(parent handle: [:ex | ex mayProceed] do: [child raise]) printNl. "=> true"
(parent handle: [:ex | ex mayProceed] do: [child raiseSignal]) printNl. "=> true"
(parent handle: [:ex | ex errorString] do: [child raiseErrorString: ' and more']) printNl. "=> 'child and more'"
(parent handle: [:ex | {ex parameter. ex errorString}] do: [child raiseWith: 1 errorString: 'text']) printNl. "=> (1 'text' )"
(parent handle: [:ex | #outer] do: [child handle: [:ex | ex reject] do: [child raise]]) printNl. "=> #outer"
tries := 0.
(other handle: [:ex | ex restart] do: [(tries := tries + 1) < 3 ifTrue: [other raise]. tries]) printNl. "=> 3"
(other handle: [:ex | ex restartDo: [#instead]] do: [other raise]) printNl. "=> #instead"
{other catch: [other raise]. other catch: [1]} printNl. "=> (true false )"
(parent ignoreIn: [child raiseRequest. #done]) printNl. "=> #done"
{other isHandled. other handle: [:ex | nil] do: [other isHandled]} printNl. "=> (false true )"

"Sets, and mixing with classes."
((SignalSet with: child with: other) handle: [:ex | #set] do: [other raise]) printNl. "=> #set"
(SignalSet anySignal handle: [:ex | #any] do: [1 / 0]) printNl. "=> #any"
([other raise] on: ZeroDivide, other do: [:ex | #mixed]) printNl. "=> #mixed"
([other raise] on: Error do: [:ex | #error]) printNl. "=> #error"
(Object errorSignal handle: [:ex | ex errorString] do: [3 error: 'classic']) printNl. "=> 'classic'"
(ZeroDivide handle: [:ex | ex returnWith: #child] do: [ZeroDivide newSignal raise]) printNl. "=> #child"
(Warning handle: [:ex | ex proceedWith: ex parameter] do: [Warning raiseRequestWith: 4]) printNl. "=> 4"

"Queries."
query := QuerySignal new defaultAnswer: 1.
{query query. query answer: 2 do: [query query]. query answer: 2 do: [query answer: 3 do: [query raise]]} printNl. "=> (1 2 3 )"
([query query] on: Exception do: [:ex | #wrong]) printNl. "=> 1"
Query subclass: Depth [ defaultResumeValue [ ^0 ] ]
{Depth query. Depth answer: 5 do: [Depth query]} printNl. "=> (0 5 )"

"Default and emergency handlers."
parent handlerBlock: [:ex | ex parameter * 2].
(child raiseRequestWith: 4) printNl. "=> 8"
Exception emergencyHandler: [:ex | ex errorString size].
(other raiseRequestErrorString: 'four') printNl. "=> 4"
Exception emergencyHandler: nil.

"The protocol of early GNU Smalltalk."
old := ExAll newChild description: 'old style'; isResumable: true; yourself.
([(old signalWith: 3 with: 4) + 1] on: old do: [:sig | sig resume: sig argument * sig argumentCount]) printNl. "=> 7"
([old newChild signal] on: old do: [:sig | {sig description. sig exception parent == old}]) printNl. "=> ('old style' true )"
old := Exception new defaultHandler: [:sig | sig arguments]; yourself.
(old signalWithArguments: #(1 2)) printNl. "=> (1 2 )"
([old newChild signal] on: old do: [:sig | #child]) printNl. "=> #child"
([nil foo] on: ExError do: [:sig | #error]) printNl. "=> #error"
