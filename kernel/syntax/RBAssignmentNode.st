RBProgramNode subclass: RBAssignmentNode [
    | variable value |
    <comment: 'An assignment.'>
    <category: 'Kernel-Syntax'>

    variable [ ^variable ]
    value [ ^value ]
    children [ ^{variable. value} ]
    isAssignment [ ^true ]
    acceptVisitor: aVisitor [ ^aVisitor visitAssignmentNode: self ]
]
