Exception subclass: Error [
    <comment: 'A fault from which the signalling code cannot go on. Unless it is handled, it is reported and ends its process.'>
    <category: 'Kernel-Exceptions'>
    <alias: #ExError>

    isResumable [ ^self privateDetailAt: #isResumable ifAbsent: [false] ]

    defaultDescription [
        ^'An exceptional condition has occurred, and has prevented normal continuation of processing.'
    ]
]
