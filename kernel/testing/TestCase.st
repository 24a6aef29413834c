TestAsserter subclass: TestCase [
    | testSelector |
    <comment: 'Each method of a subclass whose selector is unary and begins with test is a test. It runs on an instance of its own, between #setUp and #tearDown.'>
    <category: 'SUnit'>

    TestCase class >> selector: aSymbol [ ^self new setTestSelector: aSymbol ]
    TestCase class >> run: aSymbol [ ^(self selector: aSymbol) run ]
    TestCase class >> debug: aSymbol [ ^(self selector: aSymbol) debug ]
    TestCase class >> run [ ^self suite run ]

    TestCase class >> isAbstract [
        "The tests of an abstract class run only in its subclasses."
        ^self == TestCase
    ]

    TestCase class >> shouldInheritSelectors [
        ^self ~~ TestCase and: [self superclass isAbstract or: [self testSelectors isEmpty]]
    ]

    TestCase class >> testSelectors [
        ^(self selectors asArray select: [:each | (each startsWith: 'test') and: [each numArgs = 0]]) sorted
    ]

    TestCase class >> allTestSelectors [
        self shouldInheritSelectors ifFalse: [^self testSelectors].
        ^(self allSelectors asArray select: [:each | (each startsWith: 'test') and: [each numArgs = 0]])
            sorted reject: [:each | TestCase canUnderstand: each]
    ]

    TestCase class >> suite [ ^self buildSuite ]

    TestCase class >> buildSuite [
        "The receiver's tests; if it is abstract, those of its subclasses."
        | suite |
        self isAbstract ifFalse: [^self buildSuiteFromSelectors].
        suite := TestSuite named: self name.
        (self allSubclasses asArray sorted: [:a :b | a name <= b name])
            do: [:each | each isAbstract ifFalse: [suite addTest: each suite]].
        ^suite
    ]

    TestCase class >> buildSuiteFromSelectors [
        ^(TestSuite named: self name)
            addTests: (self allTestSelectors collect: [:each | self selector: each]);
            yourself
    ]

    TestCase class >> resources [
        "The subclasses of TestResource that the tests need."
        ^#()
    ]

    TestCase class >> defaultTimeLimit [
        "A Duration, or nil for the limit that skein test was given."
        ^nil
    ]

    setUp [
        "Runs before each test."
    ]

    tearDown [
        "Runs after each test, however that ends."
    ]

    selector [ ^testSelector ]
    setTestSelector: aSymbol [ testSelector := aSymbol ]
    resources [ ^self class resources ]
    defaultTimeLimit [ ^self class defaultTimeLimit ]

    timeLimit: aDuration [
        "Give the running test this long, from now."
        self privateSetTimeLimit: aDuration asMilliseconds
    ]

    expectedFailures [
        "The selectors of tests that are known to fail. The pragma <expectedFailure> says the same."
        ^#()
    ]

    shouldPass [
        (self expectedFailures includes: testSelector) ifTrue: [^false].
        ^(self class lookupSelector: testSelector)
            ifNil: [true]
            ifNotNil: [:method | (method hasPragmaNamed: #expectedFailure) not]
    ]

    run [
        "Answer a TestResult."
        ^(TestSuite new addTest: self; yourself) run
    ]

    run: aTestResult [ aTestResult runCase: self ]

    debug [
        "Run with no handler around the test, so that a failure is reported like any error."
        [self runCase] ensure: [TestResource resetResources: self resources]
    ]

    runCase [
        self resources do: [:each | each availableFor: self].
        [self setUp; performTest] ensure: [self tearDown]
    ]

    performTest [ self perform: testSelector ]

    printOn: aStream [
        aStream print: self class; nextPutAll: '>>#'; nextPutAll: (testSelector ifNil: ['?'])
    ]

    privateCasesDo: aBlock [
        <category: 'private'>
        aBlock value: self
    ]

    privateSetTimeLimit: milliseconds [
        <primitive: 'testing.setTimeLimit'>
        <category: 'private'>
    ]
]
