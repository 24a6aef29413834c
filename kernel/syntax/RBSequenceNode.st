RBProgramNode subclass: RBSequenceNode [
    | temporaries statements |
    <comment: 'The body of a method or block: temporaries, then statements.'>
    <category: 'Kernel-Syntax'>

    temporaries [ ^temporaries ]
    temporaryNames [ ^temporaries collect: [:each | each name] ]
    statements [ ^statements ]
    lastIsReturn [ ^statements notEmpty and: [statements last isReturn] ]
    children [ ^temporaries , statements ]
    defines: name [ ^self temporaryNames includes: name asSymbol ]
    isSequence [ ^true ]
    acceptVisitor: aVisitor [ ^aVisitor visitSequenceNode: self ]
]
