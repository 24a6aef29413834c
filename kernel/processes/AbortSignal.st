Exception subclass: AbortSignal [
    <comment: 'Signalled to give up the operation under way. Only a handler that names it catches it. With none, the process ends quietly, by way of its cleanups.'>
    <category: 'Processes'>
    <alias: #AbortOperationRequest>

    AbortSignal class >> isCaughtOnlyByName [ ^true ]

    defaultDescription [ ^'the operation was aborted' ]

    defaultAction [
        Processor activeProcess privateUnwind
    ]
]
