"The classes and texts of the kernel's own errors."
Object subclass: Sketch [
    abstract [ ^self subclassResponsibility ]
    refused [ ^self shouldNotImplement ]
    later [ ^self notYetImplemented ]
]

| try |
try := [:block | block on: Error do: [:e | (e class name , ': ' , e messageText) displayNl]].
try value: [3 error: 'custom']. "=> Error: custom"
try value: [nil foo]. "=> MessageNotUnderstood: did not understand #foo"
try value: [1 / 0]. "=> ZeroDivide: The program attempted to divide a number by zero"
try value: [Sketch new abstract]. "=> SubclassResponsibility: method is responsibility of a subclass"
try value: [Sketch new refused]. "=> ShouldNotImplement: should not be implemented in this class"
try value: [Sketch new later]. "=> NotYetImplemented: not yet implemented"
try value: [Sketch new at: 1]. "=> NotIndexable: Invalid value a Sketch: object not indexable"
try value: [Sketch new: 1]. "=> WrongMessageSent: should not be implemented in this class, use #new instead"
try value: [#(1) at: 3]. "=> IndexOutOfRange: Invalid index 3: index out of range"
try value: [#(1) basicAt: nil]. "=> WrongClass: Invalid argument nil: must be a SmallInteger"
try value: [(ByteArray new: 1) basicAt: 1 put: 300]. "=> ArgumentOutOfRange: Invalid argument 300: argument must be between 0 and 255"
try value: [(String new: 1) basicAt: 1 put: 300]. "=> WrongClass: Invalid argument 300: must be a Character"
try value: [Dictionary new at: #a]. "=> NotFound: Invalid argument #a: key not found"
try value: [OrderedCollection new removeFirst]. "=> EmptyCollection: Invalid value OrderedCollection (): the collection is empty"
try value: [SystemExceptions.WrongClass signalOn: 3 mustBe: {String. Array. Symbol}]. "=> WrongClass: Invalid argument 3: must be a String, an Array or a Symbol"
try value: [SystemExceptions.InvalidValue signalOn: 3 reason: 'odd']. "=> InvalidValue: Invalid value 3: odd"
try value: [SystemExceptions.InvalidArgument signalOn: 3 reason: 'odd']. "=> InvalidArgument: Invalid argument 3: odd"
try value: [self assert: 1 > 2]. "=> AssertionFailure: Assertion failed"
try value: [self assert: [1 > 2] description: 'order']. "=> AssertionFailure: order"
try value: [Boolean new]. "=> ShouldNotImplement: should not be implemented in this class"

SystemExceptions.NotFound printNl. "=> SystemExceptions.NotFound"
([Dictionary new at: #a] on: KeyNotFound do: [:e | e key]) printNl. "=> #a"
([[Set new remove: 1] on: KeyNotFound do: [:e | #wrong]] on: NotFound do: [:e | e object]) printNl. "=> 1"
([#() at: 1] on: SubscriptOutOfBounds do: [:e | e subscript]) printNl. "=> 1"
([7 / 0] on: ZeroDivide do: [:e | e dividend]) printNl. "=> 7"
([Sketch new abstract] on: Error do: [:e | e signaler]) printNl. "=> a Sketch"

"Endless recursion stops at a limit that can be set, as often as it happens."
Object extend [ forever [ ^self forever + 1 ] ]
Smalltalk stackLimit: 20000.
try value: [nil forever]. "=> StackOverflow: call stack depth exceeded: more than 20000 frames"
try value: [nil forever]. "=> StackOverflow: call stack depth exceeded: more than 20000 frames"

"Every cleanup runs, however near the limit it is, and every handler on the way may pass."
Object extend [
    nested [ Entered := Entered + 1. ^[self nested] ensure: [#(1) do: [:each | Left := Left + each]] ]
    passing [ ^[self passing] on: Error do: [:e | e pass] ]
]
Entered := Left := 0.
try value: [nil nested]. "=> StackOverflow: call stack depth exceeded: more than 20000 frames"
(Entered - Left between: 0 and: 1) printNl. "=> true"
try value: [nil passing]. "=> StackOverflow: call stack depth exceeded: more than 20000 frames"
