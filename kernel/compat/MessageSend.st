DirectedMessage subclass: MessageSend [
    <comment: 'Pharo''s and Squeak''s name for a DirectedMessage.'>
    <category: 'Compatibility'>

    cull: argument [
        ^selector numArgs = 0 ifTrue: [self value] ifFalse: [self value: argument]
    ]
]
