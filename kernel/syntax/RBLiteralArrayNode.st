RBLiteralValueNode subclass: RBLiteralArrayNode [
    | contents |
    <comment: 'A literal array. A visitor without #visitLiteralArrayNode: sees it as any other literal.'>
    <category: 'Kernel-Syntax'>

    contents [ ^contents ]
    children [ ^contents ]
    isLiteralArray [ ^true ]

    acceptVisitor: aVisitor [
        (aVisitor respondsTo: #visitLiteralArrayNode:) ifFalse: [^super acceptVisitor: aVisitor].
        ^aVisitor visitLiteralArrayNode: self
    ]
]
