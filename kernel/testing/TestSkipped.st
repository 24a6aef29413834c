Exception subclass: TestSkipped [
    <comment: 'Ends a test that has nothing to check here. It neither passes nor fails.'>
    <category: 'SUnit'>
    <alias: #TestSkip>

    TestSkipped class >> isCaughtOnlyByName [ ^true ]

    defaultDescription [ ^'skipped' ]
]
