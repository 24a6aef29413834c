Notification subclass: EndOfStream [
    | stream |
    <comment: 'A stream was read past its end. Unless it is handled, the read answers nil.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    EndOfStream class >> signalOn: aStream [
        ^(self new stream: aStream) signal
    ]

    stream [ ^stream ]
    stream: aStream [ stream := aStream ]
    defaultDescription [ ^'end of stream reached' ]
]
