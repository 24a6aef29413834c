InvalidValue subclass: ProcessTerminated [
    <comment: 'A process that is dead was asked to run.'>
    <category: 'Processes'>
    <namespace: #SystemExceptions>

    defaultDescription [ ^'process has/was already terminated' ]
]
