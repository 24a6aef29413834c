Error subclass: AssertionFailure [
    <comment: 'The argument of #assert: was false.'>
    <category: 'Kernel-Exceptions'>

    defaultDescription [ ^'Assertion failed' ]
]
