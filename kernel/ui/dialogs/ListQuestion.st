DialogQuestion subclass: ListQuestion [
    | list values lineCount labels buttonValues isMultiple |
    <comment: 'Answers the value of the row that is selected, those of several rows, or that of an extra button.'>

    initialize [
        labels := buttonValues := initial := #().
        isMultiple := false
    ]

    list: rows values: rowValues lines: count [
        list := (rows ifNil: [#()]) asArray.
        values := (rowValues ifNil: [list]) asArray.
        lineCount := count ifNil: [10]
    ]

    buttons: strings values: objects [
        labels := (strings ifNil: [#()]) asArray.
        buttonValues := (objects ifNil: [labels]) asArray
    ]

    beMultiple [ isMultiple := true ]

    askIn: box or: cancelBlock [
        | view pressed |
        view := SelectionInListView new.
        view list: list; multipleSelectOk: isMultiple; numberOfLinesShown: (lineCount min: list size);
            helpText: message.
        view selection: self initialIndices; doubleClickAction: [box okPressed]; returnKeyActionStyle: #pass.
        labels doWithIndex: [:label :index |
            box addButton: (Button label: label action: [pressed := index. box close])].
        list isEmpty ifTrue: [box addAbortButton; open] ifFalse: [box addComponent: view. self accepts: box].
        pressed ifNotNil: [^buttonValues at: pressed].
        ^box accepted ifTrue: [self valueFor: view selectionAsCollection or: cancelBlock] ifFalse: [cancelBlock value]
    ]

    askOnTerminalOr: cancelBlock [
        | choices prompt |
        choices := list , labels.
        Screen tell: message.
        choices doWithIndex: [:each :index | Screen tell: (index printString padLeftTo: 3) , ') ' , each displayString].
        prompt := (isMultiple ifTrue: ['Numbers'] ifFalse: ['Number'])
            , (self initialIndices ifEmpty: [': '] ifNotEmpty: [:indices | ' [' , (indices joinUsing: ' ') , ']: ']).
        [| indices |
        indices := (((Screen ask: prompt secretly: false) ifNil: [^cancelBlock value]) substrings: ' ,')
            collect: [:each | each isAllDigits ifTrue: [each asInteger] ifFalse: [0]].
        ((choices keys includesAll: indices) and: [isMultiple or: [indices size < 2]])
            ifTrue: [^self valueFor: (indices ifEmpty: [self initialIndices]) or: cancelBlock]] repeat
    ]

    initialIndices [
        <category: 'private'>
        ^((initial ifNil: [#()]) asArray collect: [:each | values indexOf: each ifAbsent: [list indexOf: each]])
            copyWithout: 0
    ]

    valueFor: indices or: cancelBlock [
        <category: 'private'>
        | chosen |
        chosen := values , buttonValues atAll: indices.
        ^isMultiple ifTrue: [chosen] ifFalse: [chosen at: 1 ifAbsent: cancelBlock]
    ]
]
