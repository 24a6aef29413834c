ValueAdaptor subclass: SelectionInList [
    | listHolder selectionIndexHolder watchedList |
    <comment: 'A list and the index of the element selected in it, or 0. Its dependents hear of #list and #selectionIndex. A new list clears the selection; in a List, the selection follows its element. Its value is the selection.'>

    SelectionInList class >> with: aList [ ^self new list: aList; yourself ]

    SelectionInList class >> with: aList initialSelection: index [ ^(self with: aList) selectionIndex: index; yourself ]

    initialize [ self selectionIndexHolder: self zeroIndex asValue; listHolder: List new asValue ]

    listHolder [ ^listHolder ]

    listHolder: aValueModel [
        listHolder := self watch: aValueModel insteadOf: listHolder.
        self listReplaced
    ]

    selectionIndexHolder [ ^selectionIndexHolder ]

    selectionIndexHolder: aValueModel [
        selectionIndexHolder := self watch: aValueModel insteadOf: selectionIndexHolder.
        self changed: #selectionIndex
    ]

    selectionHolder [
        ^(PluggableAdaptor on: self)
            getBlock: [self selection] putBlock: [:new | self selection: new]
                updateBlock: [:model :aspect | aspect == #selectionIndex];
            yourself
    ]

    list [ ^listHolder value ]

    list: aCollection [
        aCollection == self list ifTrue: [self listReplaced] ifFalse: [listHolder value: aCollection]
    ]

    selectionIndex [ ^selectionIndexHolder value ]

    selectionIndex: index [ index = self selectionIndex ifFalse: [selectionIndexHolder value: index] ]

    selection [ ^self elements at: (self selectionIndex ifNil: [0]) ifAbsent: [nil] ]

    selection: anObject [ self selectionIndex: (self elements indexOf: anObject) ]

    clearSelection [ self selectionIndex: self zeroIndex ]

    zeroIndex [ ^0 ]

    hasSelection [ ^self numberOfSelections > 0 ]

    numberOfSelections [ ^(self selectionIndex ifNil: [0]) min: 1 ]

    index [ ^self selectionIndex ]

    index: index [ self selectionIndex: index ]

    indexHolder [ ^selectionIndexHolder ]

    indexHolder: aValueModel [ self selectionIndexHolder: aValueModel ]

    value [ ^self selection ]

    value: anObject [ self selection: anObject ]

    update: aspect with: argument from: aModel [
        aModel == listHolder ifTrue: [^self listReplaced].
        aModel == selectionIndexHolder ifTrue: [^self changed: #selectionIndex].
        self moveSelection: [:index | aModel indexAfter: aspect at: argument of: index].
        self changed: #list
    ]

    elements [
        <category: 'private'>
        ^self list ifNil: [#()]
    ]

    moveSelection: aBlock [
        <category: 'private'>
        self hasSelection ifTrue: [self selectionIndex: (aBlock value: self selectionIndex)]
    ]

    listReplaced [
        <category: 'private'>
        watchedList := self watch: ((self list isKindOf: List) ifTrue: [self list]) insteadOf: watchedList.
        self clearSelection; changed: #list
    ]
]
