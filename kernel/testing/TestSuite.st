Object subclass: TestSuite [
    | name tests ownResources |
    <comment: 'Test cases and other suites that run together.'>
    <category: 'SUnit'>

    TestSuite class >> named: aString [ ^self new name: aString; yourself ]

    initialize [
        tests := OrderedCollection new.
        ownResources := #()
    ]

    name [ ^name ]
    name: aString [ name := aString ]
    tests [ ^tests ]
    addTest: aTest [ ^tests add: aTest ]
    addTests: aCollection [ ^tests addAll: aCollection ]
    resources: resourceClasses [ ownResources := resourceClasses ]

    resources [
        | all |
        all := OrderedCollection withAll: ownResources.
        tests do: [:test | test resources do: [:each | (all includes: each) ifFalse: [all add: each]]].
        ^all
    ]

    run [
        "Answer a TestResult."
        | result |
        result := TestResult new.
        [ownResources do: [:each | each isAvailable].
        self run: result] ensure: [TestResource resetResources: self resources].
        ^result
    ]

    run: aTestResult [ tests do: [:each | each run: aTestResult] ]

    privateCasesDo: aBlock [
        <category: 'private'>
        tests do: [:each | each privateCasesDo: aBlock]
    ]
]
