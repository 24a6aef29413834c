Error subclass: SyntaxError [
    | line column excerpt |
    <comment: 'Text that was given to the compiler while the program ran is not valid Smalltalk.'>
    <category: 'Kernel-Methods'>

    line [ ^line ]
    column [ ^column ]
    defaultDescription [ ^'syntax error' ]

    privateHeadline [
        excerpt isNil ifTrue: [^super privateHeadline].
        ^(super privateHeadline copyWith: Character nl) , excerpt , '  compiled at'
    ]

    privateSignalOrReport [
        "Unless a handler takes the error, it is reported and the answer is nil, as GNU Smalltalk programs expect."
        <category: 'private'>
        self isResumable: true; defaultHandler: [self report. nil].
        ^self signal
    ]
]
