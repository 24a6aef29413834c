Notification subclass: Warning [
    <comment: 'Something that people should hear of. Unless it is handled, it is reported and the program goes on.'>
    <category: 'Kernel-Exceptions'>

    defaultAction [
        self report.
        ^nil
    ]

    defaultDescription [
        ^'An exceptional condition has occurred. It must be reported to the user but it is not to be considered an error.'
    ]

    privateSeverity [ ^'warning' ]
]
