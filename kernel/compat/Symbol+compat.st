Symbol extend [
    <alias: #ByteSymbol>

    asMutator [ ^(self , ':') asSymbol ]

    isInfix [ ^self isBinary ]

    precedence [ ^self isUnary ifTrue: [1] ifFalse: [self isBinary ifTrue: [2] ifFalse: [3]] ]

    valueWithArguments: anArray [ ^anArray first perform: self withArguments: anArray allButFirst ]

    capitalized [ ^super capitalized asSymbol ]

    uncapitalized [ ^super uncapitalized asSymbol ]

    asSortFunction [ ^SortFunction on: self ]

    ascending [ ^self asSortFunction ]

    descending [ ^self asSortFunction reversed ]
]
