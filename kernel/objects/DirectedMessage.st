Message subclass: DirectedMessage [
    | receiver |
    <comment: 'A message together with its receiver, ready to be sent later. It can stand in for a block.'>
    <category: 'Kernel-Objects'>

    DirectedMessage class >> selector: aSymbol arguments: anArray [
        ^self shouldNotImplement
    ]

    DirectedMessage class >> selector: aSymbol arguments: anArray receiver: anObject [
        ^(super selector: aSymbol arguments: anArray) receiver: anObject; yourself
    ]

    DirectedMessage class >> receiver: anObject selector: aSymbol [
        ^self selector: aSymbol arguments: #() receiver: anObject
    ]

    DirectedMessage class >> receiver: anObject selector: aSymbol argument: argument [
        ^self selector: aSymbol arguments: {argument} receiver: anObject
    ]

    DirectedMessage class >> receiver: anObject selector: aSymbol arguments: anArray [
        ^self selector: aSymbol arguments: anArray receiver: anObject
    ]

    receiver [ ^receiver ]
    receiver: anObject [ receiver := anObject ]

    send [
        ^self sendTo: receiver
    ]

    value [
        ^self send
    ]

    value: argument [
        ^receiver perform: selector with: argument
    ]

    value: first value: second [
        ^receiver perform: selector with: first with: second
    ]

    valueWithArguments: anArray [
        ^receiver perform: selector withArguments: anArray
    ]

    fork [
        ^[self send] fork
    ]

    forkAt: priority [
        ^[self send] forkAt: priority
    ]

    newProcess [
        ^[self send] newProcess
    ]

    printOn: aStream [
        aStream print: receiver; space.
        super printOn: aStream
    ]
]
