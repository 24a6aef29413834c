NotFound subclass: KeyNotFound [
    <comment: 'Pharo''s name for a NotFound whose key is missing from a dictionary.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    KeyNotFound class >> signalFor: aKey [
        ^self signalOn: aKey
    ]

    defaultDescription [ ^'key not found' ]
]
