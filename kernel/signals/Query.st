Notification subclass: Query [
    <comment: 'The class-based form of QuerySignal: subclass it, and override #defaultResumeValue.'>
    <category: 'Kernel-Signals'>

    Query class >> isCaughtOnlyByName [ ^true ]
    Query class >> isQuerySignal [ ^true ]

    defaultResumeValue [ ^nil ]
    defaultAction [ ^self defaultResumeValue ]
]
