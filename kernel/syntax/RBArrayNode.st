RBProgramNode subclass: RBArrayNode [
    | statements |
    <comment: 'A brace array.'>
    <category: 'Kernel-Syntax'>

    statements [ ^statements ]
    children [ ^statements ]
    isDynamicArray [ ^true ]
    acceptVisitor: aVisitor [ ^aVisitor visitArrayNode: self ]
]
