"A return inside a block leaves the method that wrote the block, running cleanups on the way."
Object subclass: Finder [
    | log |
    log [ ^log ifNil: [log := OrderedCollection new] ]
    first: test in: items [ items do: [:each | (test value: each) ifTrue: [^each]]. ^#none ]
    twoLoops [ #(1 2) do: [:a | #(3 4) do: [:b | a + b = 6 ifTrue: [^{a. b}]]]. ^nil ]
    call: aBlock [ aBlock value. self log add: #wrong ]
    throughHelper [ self call: [^#out]. ^#wrong ]
    descend: n with: aBlock [ n = 0 ifTrue: [aBlock value]. self descend: n - 1 with: aBlock. self log add: #wrong ]
    fromTheDeep [ self descend: 20000 with: [^#surfaced] ]
    level: n exit: aBlock [
        n = 0 ifTrue: [aBlock value].
        ^{n. self level: n - 1 exit: (n = 2 ifTrue: [[^#two]] ifFalse: [aBlock])}
    ]
    cleanups [ [[^#value] ensure: [self log add: #inner]] ifCurtailed: [self log add: #outer] ]
    overridden [ [^#first] ensure: [^#second] ]
    inCleanupOnly [ [#body] ensure: [^#cleanup]. ^#wrong ]
    fromHandler [ [[1 / 0] ensure: [self log add: #cleaned]] on: ZeroDivide do: [:e | ^#handled]. ^#wrong ]
    inCondition [ [^#condition] whileTrue: [self log add: #wrong] ]
    inArgument [ ^Array with: 1 with: [^#argument] value ]
    escaped [ ^[:x | ^x] ]
    falsy: value [ #(1) do: [:each | ^value]. ^#wrong ]
]

| finder |
finder := Finder new.
(finder first: [:x | x > 1] in: #(1 2 3)) printNl. "=> 2"
(finder first: [:x | x > 5] in: #(1 2 3)) printNl. "=> #none"
finder twoLoops printNl. "=> (2 4 )"
finder throughHelper printNl. "=> #out"
finder fromTheDeep printNl. "=> #surfaced"
(finder level: 4 exit: nil) printNl. "=> (4 (3 #two ) )"
finder cleanups printNl. "=> #value"
finder overridden printNl. "=> #second"
finder inCleanupOnly printNl. "=> #cleanup"
finder fromHandler printNl. "=> #handled"
finder inCondition printNl. "=> #condition"
finder inArgument printNl. "=> #argument"
finder log asArray printNl. "=> (#inner #outer #cleaned )"
(#(nil false 0 '') collect: [:each | finder falsy: each]) printNl. "=> (nil false 0 '' )"

([finder escaped value: 3] on: SystemExceptions.BadReturn do: [:e | e messageText]) displayNl. "=> return from a dead method context"
