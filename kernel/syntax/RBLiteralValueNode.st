RBProgramNode subclass: RBLiteralValueNode [
    | value |
    <comment: 'A literal, including nil, true and false. A visitor gets #visitLiteralValueNode:, or lacking that, #visitLiteralNode:.'>
    <category: 'Kernel-Syntax'>
    <alias: #RBLiteralNode>

    value [ ^value ]
    isLiteralNode [ ^true ]

    acceptVisitor: aVisitor [
        ^self privateVisit: aVisitor with: #visitLiteralValueNode: or: #visitLiteralNode:
    ]
]
