SelectionInListView subclass: PopUpList [
    | label refusals |
    <alias: #ComboListView>
    <comment: 'A button that shows one element of a list and drops down the others. Its action gets the element, unless it is told to use the index.'>

    initialize [
        super initialize.
        usesIndex := false.
        refusals := 0
    ]

    label: aString [
        "Shown while nothing is selected."
        label := aString.
        self invalidate
    ]

    defaultLabel: aString [ self label: aString ]

    selection: indexOrElement [
        super selection: ((indexOrElement isNil or: [indexOrElement isInteger])
            ifTrue: [indexOrElement]
            ifFalse: [list indexOf: indexOrElement])
    ]

    list: aCollection [
        super list: aCollection.
        (model isKindOf: SelectionInList) ifFalse: [model ifNotNil: [self modelChanged]]
    ]

    kind [
        <category: 'private'>
        ^#popUp
    ]

    rowsToSend [
        <category: 'private'>
        ^list keys
    ]

    describeOn: state [
        <category: 'private'>
        super describeOn: state.
        state at: #label put: label; at: #refusals put: refusals
    ]

    clicked: index shift: shift control: control [
        "The page has already moved on, so it must hear of a refusal."
        <category: 'private'>
        super clicked: index shift: false control: false.
        (self isInSelection: index) ifFalse: [refusals := refusals + 1].
        self invalidate
    ]
]
