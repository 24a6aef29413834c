RBProgramNode subclass: RBMessageNode [
    | receiver selector arguments |
    <comment: 'A message send.'>
    <category: 'Kernel-Syntax'>

    receiver [ ^receiver ]
    selector [ ^selector ]
    arguments [ ^arguments ]
    numArgs [ ^arguments size ]
    isUnary [ ^arguments isEmpty ]
    isKeyword [ ^selector last == $: ]
    isBinary [ ^(self isUnary or: [self isKeyword]) not ]
    isSelfSend [ ^receiver isSelf ]
    isSuperSend [ ^receiver isSuper ]
    isCascaded [ ^parent isCascade ]
    isMessage [ ^true ]
    acceptVisitor: aVisitor [ ^aVisitor visitMessageNode: self ]

    children [
        "The messages of a cascade share their receiver, which is a child of the first."
        ^receiver parent == self ifTrue: [{receiver} , arguments] ifFalse: [arguments]
    ]
]
