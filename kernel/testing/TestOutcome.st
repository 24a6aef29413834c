Object subclass: TestOutcome [
    | test problems skipReason |
    <comment: 'How one run of one test went.'>
    <category: 'private'>

    TestOutcome class >> of: aTestCase [ ^self new setTest: aTestCase ]

    setTest: aTestCase [
        test := aTestCase.
        problems := OrderedCollection new
    ]

    test [ ^test ]

    problems [
        "The exceptions that spoiled the test, in order."
        ^problems
    ]

    add: anException [ problems add: anException ]

    run [ self guard: [test runCase] ]

    guard: aBlock [
        [aBlock on: TestSkipped do: [:skip | skipReason := skip messageText]]
            on: TestFailure, UnhandledError, Halt
            do: [:problem |
                self add: problem asFailure.
                (problem isKindOf: ResumableTestFailure) ifTrue: [problem resume]]
    ]

    kind [
        problems isEmpty ifTrue: [
            skipReason isNil ifFalse: [^#skipped].
            ^test shouldPass ifTrue: [#passed] ifFalse: [#unexpectedPass]].
        test shouldPass ifFalse: [^#expectedFailure].
        ^(problems first isKindOf: TestFailure) ifTrue: [#failure] ifFalse: [#error]
    ]

    message [
        ^problems isEmpty ifTrue: [skipReason ifNil: ['']] ifFalse: [problems first privateSafeHeadline]
    ]

    details [
        ^problems inject: '' into: [:text :each | text , each reportString]
    ]
]
