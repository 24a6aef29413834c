Exception subclass: Halt [
    <comment: 'Signalled by #halt. The debugger stops at it; without one, it is reported and the program goes on.'>
    <category: 'Kernel-Exceptions'>
    <alias: #ExHalt>

    defaultAction [
        (self privateStopInDebugger: #halt) ifFalse: [self report].
        ^nil
    ]

    defaultDescription [ ^'halt encountered' ]
    privateSeverity [ ^'halt' ]
]
