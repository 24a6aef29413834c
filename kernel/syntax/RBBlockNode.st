RBProgramNode subclass: RBBlockNode [
    | arguments body |
    <comment: 'A block literal.'>
    <category: 'Kernel-Syntax'>

    arguments [ ^arguments ]
    argumentNames [ ^arguments collect: [:each | each name] ]
    numArgs [ ^arguments size ]
    body [ ^body ]
    statements [ ^body statements ]
    temporaries [ ^body temporaries ]
    temporaryNames [ ^body temporaryNames ]
    children [ ^arguments copyWith: body ]
    defines: name [ ^self argumentNames includes: name asSymbol ]
    isBlock [ ^true ]
    acceptVisitor: aVisitor [ ^aVisitor visitBlockNode: self ]
]
