RBProgramNode subclass: RBMethodNode [
    | selector arguments pragmas body source |
    <comment: 'A whole method: the root of a tree.'>
    <category: 'Kernel-Syntax'>

    selector [ ^selector ]
    arguments [ ^arguments ]
    argumentNames [ ^arguments collect: [:each | each name] ]
    numArgs [ ^arguments size ]
    pragmas [ ^pragmas ]
    body [ ^body ]
    statements [ ^body statements ]
    temporaries [ ^body temporaries ]
    temporaryNames [ ^body temporaryNames ]
    source [ ^source ]
    methodNode [ ^self ]
    children [ ^arguments , pragmas , {body} ]
    defines: name [ ^self argumentNames includes: name asSymbol ]
    isMethod [ ^true ]
    acceptVisitor: aVisitor [ ^aVisitor visitMethodNode: self ]
]
