Link subclass: SymLink [
    | symbol |
    <comment: 'A link that carries a Symbol.'>

    SymLink class >> symbol: aSymbol nextLink: aLink [ ^(self nextLink: aLink) symbol: aSymbol; yourself ]

    symbol [ ^symbol ]

    symbol: aSymbol [ symbol := aSymbol ]

    do: aBlock [ super do: [:link | aBlock value: link symbol] ]

    printOn: aStream [ aStream print: self class; nextPut: $(; print: symbol; nextPut: $) ]
]
