Symbol extend [
    asMutator [ ^(self , ':') asSymbol ]

    isInfix [ ^self isBinary ]

    capitalized [ ^super capitalized asSymbol ]

    uncapitalized [ ^super uncapitalized asSymbol ]

    asSortFunction [ ^SortFunction on: self ]

    ascending [ ^self asSortFunction ]

    descending [ ^self asSortFunction reversed ]
]
