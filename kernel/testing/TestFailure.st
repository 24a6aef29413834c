Exception subclass: TestFailure [
    <comment: 'An assertion of a test does not hold. It is no Error, so that the handlers of the code under test let it by.'>
    <category: 'SUnit'>

    defaultDescription [ ^'Assertion failed' ]
    isResumable [ ^false ]

    privateSeverity [
        <category: 'private'>
        ^'failure'
    ]
]
