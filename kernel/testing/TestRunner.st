Object subclass: TestRunner [
    <comment: 'The Smalltalk half of the command skein test, which sends each of these messages in a process of its own.'>
    <category: 'private'>

    TestRunner class >> outcomes [
        "One for each test of the program, none of which has run."
        | outcomes |
        outcomes := OrderedCollection new.
        TestCase suite privateCasesDo: [:each | outcomes add: (TestOutcome of: each)].
        ^outcomes asArray
    ]

    TestRunner class >> prepare: anOutcome [
        "Set up the test's resources, whose processes must outlive it. Answer its own time limit, or nil."
        | limit |
        anOutcome guard: [
            anOutcome test resources do: [:each | each isAvailable].
            limit := anOutcome test defaultTimeLimit ifNotNil: [:duration | duration asMilliseconds]].
        ^limit
    ]

    TestRunner class >> verdictOn: anOutcome [
        ^{anOutcome kind. anOutcome message. anOutcome details}
    ]

    TestRunner class >> resetResources [
        TestResource resetResources: (TestResource allSubclasses asArray sorted: [:a :b | a name <= b name])
    ]
]
