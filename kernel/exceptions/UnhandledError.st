Exception subclass: UnhandledError [
    | exception |
    <comment: 'The last stop of an exception that no handler took and whose default action is to give up. Only a handler that names this class catches it. Otherwise the exception is reported and its process ends.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>
    <alias: #UnhandledException>
    <alias: #NoHandlerError>

    EmergencyHandler := nil.

    UnhandledError class >> isCaughtOnlyByName [ ^true ]

    UnhandledError class >> privateEmergencyHandler [
        <category: 'private'>
        ^EmergencyHandler
    ]

    UnhandledError class >> privateEmergencyHandler: aBlockOrNil [
        <category: 'private'>
        EmergencyHandler := aBlockOrNil
    ]

    exception [ ^exception ]
    originalException [ ^exception ]
    exception: anException [ exception := anException ]
    isResumable [ ^exception isResumable ]
    defaultDescription [ ^exception messageText ]
    asFailure [ ^exception asFailure ]
    reportString [ ^exception reportString ]
    locationString [ ^exception locationString ]

    defaultAction [
        | handler |
        handler := Processor activeProcess emergencySignalHandler ifNil: [EmergencyHandler].
        handler isNil ifTrue: [^self privateGiveUp].
        ^[handler cull: exception] on: UnhandledError do: [:second | second privateGiveUp]
    ]

    privateGiveUp [
        <category: 'private'>
        [exception report] on: Error do: [:error | exception privateReportPlainly].
        exception privateStopInDebugger: #error.
        ^Processor activeProcess privateFailWith: exception
    ]
]
