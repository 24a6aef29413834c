RBProgramNode subclass: RBCascadeNode [
    | receiver messages |
    <comment: 'Several messages to one receiver. Each message node leads to that same receiver node, which must be evaluated only once.'>
    <category: 'Kernel-Syntax'>

    receiver [ ^receiver ]
    messages [ ^messages ]
    children [ ^messages ]
    isCascade [ ^true ]
    acceptVisitor: aVisitor [ ^aVisitor visitCascadeNode: self ]
]
