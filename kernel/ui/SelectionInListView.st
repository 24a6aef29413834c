ListModelView subclass: SelectionInListView [
    | selected cursor anchor attributes action doubleClickAction pointAction selectCondition
      isMultiple toggles ignoresReselect usesIndex strikesOut keyStyle returnKeyStyle messages isWriting |
    <alias: #SelectionInListModelView>
    <comment: 'A list in which the user selects rows. Its selection is nil or an index, or with multipleSelectOk: a collection of indices. Actions and the model get that, or after useIndex: false the elements. Messages that select change the model too, but only the user runs the action.

selected is a sorted Array of indices.
    cursor is the row that the keys move from, and anchor the one that Shift extends from.'>

    SelectionInListView class >> on: aModel aspect: aspect change: change list: list initialSelection: selection [
        "The last three are the selectors that tell aModel of a selection and ask it for the list and the selection."
        ^self new setMessages: {list. selection. change}; model: aModel; yourself
    ]

    initialize [
        selected := #().
        attributes := Dictionary new.
        isMultiple := toggles := strikesOut := isWriting := false.
        ignoresReselect := usesIndex := true.
        keyStyle := #select.
        returnKeyStyle := #doubleClick.
        super initialize
    ]

    "Behaviour"

    action [ ^action ]

    action: aBlock [ action := aBlock ]

    doubleClickAction: aBlock [ doubleClickAction := aBlock ]

    pointAction: aBlock [
        "Evaluated now and then while the pointer moves over the list."
        pointAction := aBlock
    ]

    selectConditionBlock [ ^selectCondition ]

    selectConditionBlock: aBlock [
        "aBlock takes an index and says whether the user may select that row."
        selectCondition := aBlock
    ]

    multipleSelectOk [ ^isMultiple ]

    multipleSelectOk: aBoolean [
        isMultiple := aBoolean.
        self invalidate
    ]

    toggleSelect [ ^toggles ]

    toggleSelect: aBoolean [ toggles := aBoolean ]

    ignoreReselect [ ^ignoresReselect ]

    ignoreReselect: aBoolean [ ignoresReselect := aBoolean ]

    useIndex [ ^usesIndex ]

    useIndex: aBoolean [
        usesIndex := aBoolean.
        model ifNotNil: [self modelChanged]
    ]

    strikeOut: aBoolean [
        "Selected rows are struck out instead of highlighted."
        strikesOut := aBoolean.
        self invalidate
    ]

    keyActionStyle: aSymbol [
        "What a letter does with the next row that begins with it: #select, #selectAndDoubleclick, or nothing."
        keyStyle := aSymbol
    ]

    returnKeyActionStyle: aSymbol [
        "#doubleClick, or anything else to leave Return to the dialog."
        returnKeyStyle := aSymbol
    ]

    "Contents"

    list: aCollection [
        self show: #().
        attributes := Dictionary new.
        super list: aCollection
    ]

    list: aCollection keepSelection: aBoolean [
        | old |
        old := self selectionValueAsCollection.
        self list: aCollection.
        aBoolean ifTrue: [self show: (old collect: [:each | list indexOf: each])]
    ]

    contents: aCollection [ self list: aCollection ]

    attributeAt: index [ ^attributes at: index ifAbsent: [#()] ]

    attributeAt: index put: symbols [
        "One or several of #bold, #halfIntensity and #disabled."
        attributes at: index put: (symbols isSymbol ifTrue: [{symbols}] ifFalse: [(symbols ifNil: [#()]) asArray]).
        self invalidate
    ]

    attributeAt: index add: aSymbol [ self attributeAt: index put: ((self attributeAt: index) union: {aSymbol}) ]

    attributeAt: index remove: aSymbol [ self attributeAt: index put: ((self attributeAt: index) copyWithout: aSymbol) ]

    line: index hasAttribute: aSymbol [ ^(self attributeAt: index) includes: aSymbol ]

    "Selection"

    selection [ ^isMultiple ifTrue: [selected asOrderedCollection] ifFalse: [selected firstOrNil] ]

    selection: indexOrIndices [
        self setSelection: indexOrIndices; makeSelectionVisible; tellModel
    ]

    setSelection: indexOrIndices [
        "Tells neither the model nor the action."
        self show: (indexOrIndices isCollection ifTrue: [indexOrIndices] ifFalse: [{indexOrIndices}])
    ]

    selectionValue [
        ^isMultiple ifTrue: [self selectionValueAsCollection] ifFalse: [self selectionValueAsCollection firstOrNil]
    ]

    selectionAsCollection [ ^selected asOrderedCollection ]

    selectionValueAsCollection [ ^self selectionAsCollection collect: [:index | self listAt: index] ]

    selectionDo: aBlock [ selected do: aBlock ]

    hasSelection [ ^selected notEmpty ]

    numberOfSelections [ ^selected size ]

    isInSelection: index [ ^(selected findBinaryIndex: [:each | index - each] ifNone: [nil]) notNil ]

    valueIsInSelection: anObject [ ^self selectionValueAsCollection includes: anObject ]

    firstInSelection [ ^selected firstOrNil ]

    lastInSelection [ ^selected lastOrNil ]

    deselect [ self selection: nil ]

    selectAll [ isMultiple ifTrue: [self selection: list keys] ]

    selectElement: anObject [ self selection: (list indexOf: anObject) ]

    selectFirst [ self selection: (self enabledFrom: 1 by: 1) ]

    selectLast [ self selection: (self enabledFrom: self size by: -1) ]

    selectNext [
        self selection: ((self enabledFrom: (self lastInSelection ifNil: [0]) + 1 by: 1) ifNil: [^self selectFirst])
    ]

    selectPrevious [
        self selection: ((self enabledFrom: (self firstInSelection ifNil: [0]) - 1 by: -1) ifNil: [^self selectLast])
    ]

    addToSelection: index [ self selection: (isMultiple ifTrue: [selected copyWith: index] ifFalse: [index]) ]

    removeFromSelection: index [ self selection: (selected copyWithout: index) ]

    toggleSelection: index [
        (self isInSelection: index) ifTrue: [self removeFromSelection: index] ifFalse: [self addToSelection: index]
    ]

    makeSelectionVisible [ self hasSelection ifTrue: [self makeLineVisible: selected first] ]

    show: indices [
        <category: 'private'>
        selected := (indices asSet select: [:each | each isInteger and: [each between: 1 and: self size]]) sorted.
        (cursor notNil and: [self isInSelection: cursor]) ifFalse: [cursor := anchor := selected firstOrNil].
        self invalidate
    ]

    enabledFrom: start by: step [
        <category: 'private'>
        | index |
        index := start.
        [index between: 1 and: self size] whileTrue: [
            (self line: index hasAttribute: #disabled) ifFalse: [^index].
            index := index + step].
        ^nil
    ]

    listChanged: aspect at: changed [
        "A SelectionInList moves its own selection."
        <category: 'private'>
        super listChanged: aspect at: changed.
        (selected isEmpty or: [model isKindOf: SelectionInList]) ifTrue: [^self].
        self show: (selected collect: [:index | list indexAfter: aspect at: changed of: index])
    ]

    describeOn: state [
        <category: 'private'>
        super describeOn: state.
        state at: #selects put: true; at: #multiple put: isMultiple; at: #cursor put: cursor;
            at: #strikes put: strikesOut
    ]

    marksAt: index [
        <category: 'private'>
        ^(self isInSelection: index)
            ifTrue: [(self attributeAt: index) copyWith: #selected]
            ifFalse: [self attributeAt: index]
    ]

    "The model is a SelectionInList, a value model of the selection, or whatever understands messages."

    setMessages: selectors [
        <category: 'private'>
        messages := selectors
    ]

    modelChanged [
        <category: 'private'>
        isWriting ifTrue: [^self].
        (model isKindOf: SelectionInList) ifTrue: [
            (model isKindOf: MultiSelectionInList) ifTrue: [isMultiple := true].
            model list == list ifFalse: [self list: model list].
            ^self follow: model selectionIndex].
        messages ifNil: [^self followValue: model value].
        messages first ifNotNil: [:selector | self setList: (model perform: selector)].
        messages second ifNotNil: [:selector | self followValue: (model perform: selector)]
    ]

    followValue: value [
        <category: 'private'>
        (usesIndex or: [value isNil]) ifTrue: [^self follow: value].
        self follow: (isMultiple
            ifTrue: [value asArray collect: [:each | list indexOf: each]]
            ifFalse: [list indexOf: value])
    ]

    follow: indexOrIndices [
        <category: 'private'>
        | old |
        old := selected.
        self setSelection: indexOrIndices.
        selected = old ifFalse: [self makeSelectionVisible]
    ]

    reportedSelection [
        <category: 'private'>
        ^usesIndex ifTrue: [self selection] ifFalse: [self selectionValue]
    ]

    tellModel [
        "The model's answer to its own change is read afterwards, in case it has chosen otherwise."
        <category: 'private'>
        | selector |
        model ifNil: [^self].
        selector := messages ifNil: [#value:] ifNotNil: [messages last ifNil: [^self]].
        isWriting := true.
        [(model isKindOf: SelectionInList)
            ifTrue: [model selectionIndex: (self selection ifNil: [0])]
            ifFalse: [model perform: selector with: self reportedSelection]] ensure: [isWriting := false].
        messages ifNil: [self modelChanged]
    ]
]
