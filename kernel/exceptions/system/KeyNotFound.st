NotFound subclass: KeyNotFound [
    <comment: 'A dictionary has no such key.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    KeyNotFound class >> signalFor: aKey [
        ^self signalOn: aKey
    ]

    key [ ^value ]
    defaultDescription [ ^'key not found' ]
]
