Error subclass: FutureCancelled [
    <comment: 'The failure of a Future that was cancelled, or whose process was terminated.'>
    <category: 'Processes'>

    defaultDescription [ ^'the future was cancelled' ]
]
