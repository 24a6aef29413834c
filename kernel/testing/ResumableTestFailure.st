TestFailure subclass: ResumableTestFailure [
    <comment: 'A failed assertion after which the test goes on.'>
    <category: 'SUnit'>

    isResumable [ ^true ]
]
