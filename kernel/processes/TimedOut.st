Error subclass: TimedOut [
    <comment: 'An operation took longer than it was given.'>
    <category: 'Processes'>

    defaultDescription [ ^'the time limit has passed' ]
]
