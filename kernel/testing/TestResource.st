TestAsserter subclass: TestResource [
    <comment: 'A fixture that is costly to make. It is set up once, before the first test whose class lists it in #resources, and torn down after the last. A test reaches it through #current.'>
    <category: 'SUnit'>

    TestResource class [ | current setUpFailure | ]

    TestResource class >> resources [
        "The resources that this one needs."
        ^#()
    ]

    TestResource class >> current [
        "The one instance, set up on first use. If that failed, the failure is signalled again."
        | resource |
        current isNil ifFalse: [^current].
        setUpFailure isNil ifFalse: [^setUpFailure signal].
        self resources do: [:each | each current].
        resource := self new.
        [resource setUp] on: UnhandledError, TestFailure do: [:error | setUpFailure := error asFailure].
        ^setUpFailure isNil ifTrue: [current := resource] ifFalse: [setUpFailure signal]
    ]

    TestResource class >> isAvailable [
        ^[self current isAvailable] on: UnhandledError, TestFailure do: [:error | false]
    ]

    TestResource class >> isUnavailable [ ^self isAvailable not ]

    TestResource class >> availableFor: aTestCase [
        aTestCase assert: self current isAvailable description: ['the resource ' , self name , ' is not available']
    ]

    TestResource class >> reset [
        "Tear the instance down, if there is one."
        | resource |
        resource := current.
        current := setUpFailure := nil.
        resource isNil ifFalse: [resource tearDown]
    ]

    TestResource class >> resetResources: resourceClasses [
        "Each before those that it needs."
        | ordered |
        ordered := OrderedCollection new.
        resourceClasses do: [:each | each privateAddAfterNeedsTo: ordered].
        ordered reverseDo: [:each | each reset]
    ]

    TestResource class >> privateAddAfterNeedsTo: ordered [
        <category: 'private'>
        (ordered includes: self) ifTrue: [^self].
        self resources do: [:each | each privateAddAfterNeedsTo: ordered].
        ordered add: self
    ]

    setUp [
        "Make the fixture."
    ]

    tearDown [
        "Dispose of the fixture."
    ]

    isAvailable [ ^true ]
    isUnavailable [ ^self isAvailable not ]
    name [ ^self class name ]
]
