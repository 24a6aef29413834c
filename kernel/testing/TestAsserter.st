Object subclass: TestAsserter [
    <comment: 'The assertions that test cases and test resources share. One that does not hold signals TestFailure. A description may be a String or a block that answers one.'>
    <category: 'SUnit'>

    assert: aBooleanOrBlock [
        self assert: (self privateValueOf: aBooleanOrBlock) privateIs: true
    ]

    assert: aBooleanOrBlock description: description [
        self assert: aBooleanOrBlock description: description resumable: false
    ]

    assert: aBooleanOrBlock description: description resumable: goesOn [
        "With goesOn, the test fails but its other assertions are still checked."
        (self privateValueOf: aBooleanOrBlock) == true ifTrue: [^self].
        (goesOn ifTrue: [ResumableTestFailure] ifFalse: [TestFailure]) signal: (self privateValueOf: description)
    ]

    deny: aBooleanOrBlock [
        self assert: (self privateValueOf: aBooleanOrBlock) privateIs: false
    ]

    deny: aBooleanOrBlock description: description [
        self deny: aBooleanOrBlock description: description resumable: false
    ]

    deny: aBooleanOrBlock description: description resumable: goesOn [
        self assert: (self privateValueOf: aBooleanOrBlock) == false description: description resumable: goesOn
    ]

    fail [ self fail: 'the test was told to fail' ]
    fail: description [ self signalFailure: description ]
    signalFailure: description [ TestFailure signal: description ]

    skip [ self skip: 'skipped' ]
    skip: reason [ TestSkipped signal: reason ]
    skipIf: aBooleanOrBlock [ (self privateValueOf: aBooleanOrBlock) ifTrue: [self skip] ]
    skipUnless: aBooleanOrBlock [ (self privateValueOf: aBooleanOrBlock) ifFalse: [self skip] ]

    "Comparing. The actual value comes first."

    assert: actual equals: expected [
        self assert: actual = expected description: [self privateExpected: expected butGot: actual]
    ]

    assert: actual equals: expected description: description [
        self assert: actual = expected description: [
            (self privateValueOf: description) , ': ' , (self privateExpected: expected butGot: actual)]
    ]

    assert: actual identicalTo: expected [
        self assert: expected == actual description: [self privateWanted: 'the very object' like: expected butGot: actual]
    ]

    assert: actual closeTo: expected [
        self assert: (actual closeTo: expected) description: [self privateWanted: 'about' like: expected butGot: actual]
    ]

    assert: actual closeTo: expected precision: epsilon [
        self assert: (actual - expected) abs <= epsilon description: [
            self privateWanted: 'within ' , epsilon printString , ' of' like: expected butGot: actual]
    ]

    deny: actual equals: unwanted [
        self deny: actual = unwanted description: [self privateWanted: 'anything but' like: unwanted butGot: actual]
    ]

    deny: actual identicalTo: unwanted [
        self deny: unwanted == actual description: [
            self privateWanted: 'another object than' like: unwanted butGot: actual]
    ]

    deny: actual closeTo: unwanted [
        self deny: (actual closeTo: unwanted) description: [
            self privateWanted: 'something far from' like: unwanted butGot: actual]
    ]

    "Collections"

    assertEmpty: aCollection [
        self assert: aCollection isEmpty description: ['expected no elements but got ' , (self privateShow: aCollection)]
    ]

    denyEmpty: aCollection [
        self deny: aCollection isEmpty description: ['expected some elements but got ' , (self privateShow: aCollection)]
    ]

    assertCollection: actual equals: expected [ self assert: actual equals: expected ]
    denyCollection: actual equals: unwanted [ self deny: actual equals: unwanted ]

    assertCollection: actual hasSameElements: expected [
        self assert: (self privateIs: actual sameAs: expected) description: [
            self privateWanted: 'the elements of' like: expected butGot: actual]
    ]

    denyCollection: actual hasSameElements: unwanted [
        self deny: (self privateIs: actual sameAs: unwanted) description: [
            self privateWanted: 'other elements than' like: unwanted butGot: actual]
    ]

    assertCollection: actual includesAll: expected [
        self assert: (actual includesAllOf: expected) description: [
            self privateWanted: 'all of' like: expected butGot: actual]
    ]

    assertCollection: actual includesAny: expected [
        self assert: (actual includesAnyOf: expected) description: [
            self privateWanted: 'any of' like: expected butGot: actual]
    ]

    denyCollection: actual includesAll: unwanted [
        self deny: (actual includesAllOf: unwanted) description: [
            self privateWanted: 'not all of' like: unwanted butGot: actual]
    ]

    denyCollection: actual includesAny: unwanted [
        self deny: (actual includesAnyOf: unwanted) description: [
            self privateWanted: 'none of' like: unwanted butGot: actual]
    ]

    "Blocks and exceptions"

    should: aBlock [ self assert: aBlock value ]
    should: aBlock description: description [ self assert: aBlock description: description ]
    shouldnt: aBlock [ self deny: aBlock value ]
    shouldnt: aBlock description: description [ self deny: aBlock description: description ]

    should: aBlock raise: selector [
        self should: aBlock raise: selector withExceptionDo: [:exception | ]
    ]

    should: aBlock raise: selector description: description [
        self assert: (self executeShould: aBlock inScopeOf: selector) description: description
    ]

    should: aBlock raise: selector withExceptionDo: checkBlock [
        aBlock on: selector do: [:exception | ^checkBlock cull: exception].
        self fail: 'expected ' , selector printString , ' but nothing was signalled'
    ]

    should: aBlock raise: selector whoseDescriptionIncludes: text description: description [
        self should: aBlock raise: selector withExceptionDo: [:exception |
            self assert: (self privateIs: text in: exception) description: description]
    ]

    should: aBlock raise: selector whoseDescriptionDoesNotInclude: text description: description [
        self should: aBlock raise: selector withExceptionDo: [:exception |
            self deny: (self privateIs: text in: exception) description: description]
    ]

    shouldnt: aBlock raise: selector [
        aBlock on: selector do: [:exception |
            self fail: 'expected no ' , selector printString , ' but got '
                , exception class name , ': ' , exception messageText]
    ]

    shouldnt: aBlock raise: selector description: description [
        self deny: (self executeShould: aBlock inScopeOf: selector) description: description
    ]

    should: aBlock notTakeMoreThan: aDuration [
        ^aBlock valueWithin: aDuration onTimeout: [self fail: 'expected to end within ' , aDuration printString]
    ]

    should: aBlock notTakeMoreThanMilliseconds: count [
        ^self should: aBlock notTakeMoreThan: count milliSeconds
    ]

    shouldFix: aBlock [
        "aBlock holds assertions that are known to fail."
        self should: aBlock raise: Exception
    ]

    executeShould: aBlock inScopeOf: selector [
        "Whether aBlock signals such an exception."
        aBlock on: selector do: [:exception | ^true].
        ^false
    ]

    assert: actual privateIs: aBoolean [
        <category: 'private'>
        self assert: actual == aBoolean description: [self privateExpected: aBoolean butGot: actual]
    ]

    privateValueOf: anObject [
        <category: 'private'>
        ^anObject isBlock ifTrue: [anObject value] ifFalse: [anObject]
    ]

    privateIs: aCollection sameAs: another [
        <category: 'private'>
        ^(aCollection includesAllOf: another) and: [another includesAllOf: aCollection]
    ]

    privateIs: text in: anException [
        <category: 'private'>
        ^(anException description indexOfSubCollection: text) > 0
            or: [(anException messageText indexOfSubCollection: text) > 0]
    ]

    privateExpected: expected butGot: actual [
        "Objects that print alike are told apart by their classes."
        <category: 'private'>
        | show |
        show := [:each | self privateShow: each].
        (show value: expected) = (show value: actual)
            ifTrue: [show := [:each | (self privateShow: each) , ' (' , each class name , ')']].
        ^'expected ' , (show value: expected) , ' but got ' , (show value: actual)
    ]

    privateWanted: relation like: expected butGot: actual [
        <category: 'private'>
        ^'expected ' , relation , ' ' , (self privateShow: expected) , ' but got ' , (self privateShow: actual)
    ]

    privateShow: anObject [
        <category: 'private'>
        | text |
        text := anObject privateSafePrintString.
        ^text size > 2000 ifTrue: [(text first: 2000) , '...'] ifFalse: [text]
    ]
]
