SelectionInListView subclass: FileSelectionList [
    | directory pattern directoryChangeAction |
    <comment: 'The entries of a directory, whose subdirectories end in a slash and open with a double click. Its actions get the name.'>

    initialize [
        super initialize.
        usesIndex := false.
        pattern := '*'.
        self directory: '.'
    ]

    directory [ ^directory ]

    directory: aPath [
        "A directory that cannot be read shows only the way back."
        | names |
        directory := aPath asFile full.
        names := ([directory entryNames] on: Error do: [:error | #()]) sorted.
        self list: #('../')
            , (names select: [:name | (directory / name) isDirectory] thenCollect: [:name | name , '/'])
            , (names select: [:name | (self fits: name) and: [(directory / name) isDirectory not]]).
        directoryChangeAction ifNotNil: [directoryChangeAction cull: directory]
    ]

    directoryChangeAction: aBlock [ directoryChangeAction := aBlock ]

    pattern: aStringOrNil [
        "Patterns such as '*.st;*.txt' for the files to show. nil shows none."
        pattern := aStringOrNil.
        self directory: directory
    ]

    selectedPathname [ ^self selectionValue ifNotNil: [:name | (directory / name) fullName] ]

    fits: name [
        <category: 'private'>
        ^pattern notNil and: [(pattern substrings: '; ') anySatisfy: [:each | each match: name]]
    ]

    doubleClicked: index [
        <category: 'private'>
        (self at: index) last == $/
            ifTrue: [self directory: directory / (self at: index)]
            ifFalse: [super doubleClicked: index]
    ]

    returnPressed [
        <category: 'private'>
        self hasSelection ifTrue: [self doubleClicked: self firstInSelection] ifFalse: [super returnPressed]
    ]
]
