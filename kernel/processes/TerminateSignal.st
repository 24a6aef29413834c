Exception subclass: TerminateSignal [
    <comment: 'Signalled inside a process that is being terminated. Only a handler that names it catches it, and the process then lives on unless the handler passes it.'>
    <category: 'Processes'>
    <namespace: #SystemExceptions>
    <alias: #ProcessBeingTerminated>

    TerminateSignal class >> isCaughtOnlyByName [ ^true ]

    defaultDescription [ ^'the process is being terminated' ]

    defaultAction [
        Processor activeProcess privateUnwind
    ]
]
