Object subclass: TestResult [
    | outcomes |
    <comment: 'The tests that have run, sorted by how they went.'>
    <category: 'SUnit'>

    TestResult class >> error [ ^Error ]
    TestResult class >> exError [ ^Error ]
    TestResult class >> failure [ ^TestFailure ]
    TestResult class >> resumableFailure [ ^ResumableTestFailure ]
    TestResult class >> skip [ ^TestSkipped ]
    TestResult class >> signalErrorWith: aString [ ^Error signal: aString ]
    TestResult class >> signalFailureWith: aString [ ^TestFailure signal: aString ]

    initialize [ outcomes := OrderedCollection new ]

    runCase: aTestCase [ outcomes add: (TestOutcome of: aTestCase) run ]

    tests [ ^outcomes collect: [:each | each test] ]
    passed [ ^self privateTests: #(passed) ]
    failures [ ^self privateTests: #(failure unexpectedPass) ]
    errors [ ^self privateTests: #(error) ]
    skipped [ ^self privateTests: #(skipped) ]
    defects [ ^self privateTests: #(failure unexpectedPass error) ]
    expectedDefects [ ^self privateTests: #(expectedFailure) ]
    unexpectedPasses [ ^self privateTests: #(unexpectedPass) ]

    runCount [ ^outcomes size - self skippedCount ]
    passedCount [ ^self passed size ]
    failureCount [ ^self failures size ]
    errorCount [ ^self errors size ]
    skippedCount [ ^self skipped size ]
    expectedDefectCount [ ^self expectedDefects size ]
    unexpectedPassCount [ ^self unexpectedPasses size ]

    hasPassed [ ^self defects isEmpty ]
    hasFailures [ ^self failures notEmpty ]
    hasErrors [ ^self errors notEmpty ]
    isPassed: aTestCase [ ^self passed includes: aTestCase ]
    isFailure: aTestCase [ ^self failures includes: aTestCase ]
    isError: aTestCase [ ^self errors includes: aTestCase ]

    printOn: aStream [
        aStream print: self runCount; nextPutAll: ' run, '; print: self passedCount; nextPutAll: ' passes'.
        {self skippedCount. self expectedDefectCount. self failureCount. self errorCount}
            with: #('skipped' 'expected failures' 'failures' 'errors')
            do: [:count :label | count > 0 ifTrue: [aStream nextPutAll: ', '; print: count; space; nextPutAll: label]]
    ]

    privateTests: kinds [
        <category: 'private'>
        ^(outcomes select: [:each | kinds includes: each kind]) collect: [:each | each test]
    ]
]
