RBProgramNode subclass: RBReturnNode [
    | value |
    <comment: 'A return statement.'>
    <category: 'Kernel-Syntax'>

    value [ ^value ]
    children [ ^{value} ]
    isReturn [ ^true ]
    acceptVisitor: aVisitor [ ^aVisitor visitReturnNode: self ]
]
