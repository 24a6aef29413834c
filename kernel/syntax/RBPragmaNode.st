RBProgramNode subclass: RBPragmaNode [
    | selector arguments |
    <comment: 'A pragma of a method.'>
    <category: 'Kernel-Syntax'>

    selector [ ^selector ]
    arguments [ ^arguments ]
    children [ ^arguments ]
    isPragma [ ^true ]
    acceptVisitor: aVisitor [ ^aVisitor visitPragmaNode: self ]
]
