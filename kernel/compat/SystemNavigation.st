Object subclass: SystemNavigation [
    <comment: 'Pharo''s way to ask for senders and implementors.'>

    SystemNavigation class >> default [ ^self new ]

    allImplementorsOf: selector [ ^Smalltalk allImplementorsOf: selector ]
    allSendersOf: selector [ ^Smalltalk allSendersOf: selector ]
    allCallsOn: selector [ ^self allSendersOf: selector ]
]
