PackageLoader fileInPackage: 'SUnit'.

"Each assertion is tried once where it holds and once where it does not."
| t check |
t := TestCase new.
check := [:holds :fails | holds value. ([fails value. 'no failure'] on: TestFailure do: [:e | e messageText]) displayNl].

check value: [t assert: true; assert: [true]] value: [t assert: nil]. "=> expected true but got nil"
check value: [t deny: false] value: [t deny: 3]. "=> expected false but got 3"
check value: [t assert: true description: 'x'] value: [t assert: false description: ['lazy']]. "=> lazy"
check value: [t assert: 1 equals: 1] value: [t assert: 'a' equals: #a]. "=> expected #a but got 'a'"
check value: [t assert: 1 equals: 1 description: 'x'] value: [t assert: 1 equals: 2 description: 'sum']. "=> sum: expected 2 but got 1"
check value: [t deny: 1 equals: 2] value: [t deny: 1 equals: 1]. "=> expected anything but 1 but got 1"
check value: [t assert: t identicalTo: t] value: [t assert: 'a' identicalTo: 'a' copy]. "=> expected the very object 'a' but got 'a'"
check value: [t deny: 'a' identicalTo: 'a' copy] value: [t deny: 1 identicalTo: 1]. "=> expected another object than 1 but got 1"
check value: [t assert: 0.1 + 0.2 closeTo: 0.3] value: [t assert: 1.5 closeTo: 2]. "=> expected about 2 but got 1.5"
check value: [t assert: 1 closeTo: 2 precision: 1] value: [t assert: 1 closeTo: 3 precision: 1]. "=> expected within 1 of 3 but got 1"
check value: [t assertEmpty: #()] value: [t assertEmpty: #(1)]. "=> expected no elements but got (1 )"
check value: [t denyEmpty: #(1)] value: [t denyEmpty: #()]. "=> expected some elements but got ()"
check value: [t assertCollection: #(1 2) hasSameElements: #(2 1)]
    value: [t assertCollection: #(1) hasSameElements: #(1 2)]. "=> expected the elements of (1 2 ) but got (1 )"
check value: [t assertCollection: #(1 2) includesAll: #(1); assertCollection: #(1) includesAny: #(1 2)]
    value: [t denyCollection: #(1) includesAny: #(1 2)]. "=> expected none of (1 2 ) but got (1 )"
check value: [t should: [true]; shouldnt: [false]] value: [t should: [false]]. "=> expected true but got false"
check value: [t should: [1/0] raise: ZeroDivide] value: [t should: [1] raise: Error]. "=> expected Error but nothing was signalled"
check value: [t shouldnt: [1] raise: Error] value: [t shouldnt: [t error: 'oh'] raise: Error]. "=> expected no Error but got Error: oh"
check value: [t should: [t error: 'disk full'] raise: Error whoseDescriptionIncludes: 'full' description: 'x']
    value: [t should: [t error: 'oh'] raise: Error withExceptionDo: [:e | t assert: e messageText equals: 'ah']]. "=> expected 'ah' but got 'oh'"
check value: [t shouldFix: [t fail]] value: [t should: [t fail: 'not an Error'] raise: Error]. "=> not an Error"
check value: [t should: [1] notTakeMoreThan: 1 minutes]
    value: [t should: [1 minutes wait] notTakeMoreThanMilliseconds: 1]. "=> expected to end within 0:00:00:00.001"

"Suites, inheritance, and the order of setUp and tearDown."
Log := OrderedCollection new.
TestResource subclass: Inner [
    setUp [ Log add: #innerUp ]
    tearDown [ Log add: #innerDown ]
]
TestResource subclass: Outer [
    Outer class >> resources [ ^{Inner} ]
    setUp [ Log add: #outerUp ]
    tearDown [ Log add: #outerDown ]
]
TestCase subclass: Contract [
    Contract class >> isAbstract [ ^self == Contract ]
    Contract class >> resources [ ^{Outer} ]
    setUp [ Log add: #setUp ]
    tearDown [ Log add: #tearDown ]
    testInherited [ self fail ]
    testHelper: argument [ ]
]
Contract subclass: Concrete [
    testError [ 1/0 ]
    testPass [ ]
    testSkip [ [self skip] on: Exception do: [:e | ] ]
    testGoesOn [ self assert: false description: 'first' resumable: true. Log add: #wentOn ]
]

(Concrete run: #testInherited) printNl. "=> 1 run, 0 passes, 1 failures"
Log asArray printNl. "=> (#innerUp #outerUp #setUp #tearDown #outerDown #innerDown )"
result := Contract suite run.
result printNl. "=> 4 run, 1 passes, 1 skipped, 2 failures, 1 errors"
result errors printNl. "=> OrderedCollection (Concrete>>#testError )"
{result hasPassed. Log includes: #wentOn. Log occurrencesOf: #outerUp} printNl. "=> (false true 2 )"

"no stress: it tests only what the library answers"

TestCase subclass: Halting [ testHalt [ self halt ] ]
(Halting run: #testHalt) hasPassed printNl. "=> false"
