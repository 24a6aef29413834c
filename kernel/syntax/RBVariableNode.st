RBProgramNode subclass: RBVariableNode [
    | name |
    <comment: 'The name of a variable, or self, super or thisContext. For those three a visitor gets #visitSelfNode: and the like, if it has such methods.'>
    <category: 'Kernel-Syntax'>

    name [ ^name ]
    isVariable [ ^true ]
    isSelf [ ^name == #self ]
    isSuper [ ^name == #super ]
    isThisContext [ ^name == #thisContext ]
    isArgumentVariable [ ^(self whoDefines: name) ifNil: [false] ifNotNil: [:scope | scope isSequence not] ]
    isTempVariable [ ^(self whoDefines: name) ifNil: [false] ifNotNil: [:scope | scope isSequence] ]

    acceptVisitor: aVisitor [
        self isSelf ifTrue: [^self privateVisit: aVisitor with: #visitSelfNode: or: #visitVariableNode:].
        self isSuper ifTrue: [^self privateVisit: aVisitor with: #visitSuperNode: or: #visitVariableNode:].
        self isThisContext ifTrue: [^self privateVisit: aVisitor with: #visitThisContextNode: or: #visitVariableNode:].
        ^aVisitor visitVariableNode: self
    ]
]
