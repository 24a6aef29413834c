Object subclass: RBProgramNodeVisitor [
    <comment: 'A visitor that goes through a whole tree and does nothing. Override the methods for the nodes that matter.'>
    <category: 'Kernel-Syntax'>
    <alias: #OCProgramNodeVisitor>

    visit: aNode [ ^self visitNode: aNode ]
    visitNode: aNode [ ^aNode acceptVisitor: self ]
    visitChildrenOf: aNode [ aNode children do: [:each | self visitNode: each] ]

    visitMethodNode: aNode [ self visitChildrenOf: aNode ]
    visitPragmaNode: aNode [ self visitChildrenOf: aNode ]
    visitSequenceNode: aNode [ self visitChildrenOf: aNode ]
    visitBlockNode: aNode [ self visitChildrenOf: aNode ]
    visitMessageNode: aNode [ self visitChildrenOf: aNode ]
    visitCascadeNode: aNode [ self visitChildrenOf: aNode ]
    visitAssignmentNode: aNode [ self visitChildrenOf: aNode ]
    visitReturnNode: aNode [ self visitChildrenOf: aNode ]
    visitArrayNode: aNode [ self visitChildrenOf: aNode ]
    visitLiteralArrayNode: aNode [ self visitChildrenOf: aNode ]
    visitLiteralValueNode: aNode [ ^self visitLiteralNode: aNode ]
    visitLiteralNode: aNode [ ]
    visitSelfNode: aNode [ ^self visitVariableNode: aNode ]
    visitSuperNode: aNode [ ^self visitVariableNode: aNode ]
    visitThisContextNode: aNode [ ^self visitVariableNode: aNode ]
    visitVariableNode: aNode [ ]
]
