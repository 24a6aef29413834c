View subclass: ListModelView [
    | list listHolder columns lineCount viewports scrollRequest scrollOnUpdate |
    <alias: #ListView>
    <comment: 'Shows the elements of a sequence, a row for each, and follows the changes of a List. Only the rows that a page has in sight are ever printed or sent, so the length of the list does not matter. viewports holds, for each page, the Interval of those rows.'>

    initialize [
        super initialize.
        viewports := Dictionary new.
        scrollOnUpdate := #beginOfText.
        self list: List new
    ]

    list [ ^list ]

    list: aCollection [
        self setList: aCollection.
        scrollOnUpdate == #beginOfText ifTrue: [self scrollToLine: 1].
        scrollOnUpdate == #endOfText ifTrue: [self makeLineVisible: self size]
    ]

    setList: aCollection [
        "Like list:, but the view stays where it is scrolled to."
        | new |
        new := aCollection ifNil: [#()].
        list ifNotNil: [list removeDependent: self].
        list := new isSequenceable ifTrue: [new] ifFalse: [new asArray].
        (list isKindOf: List) ifTrue: [list addDependent: self].
        self invalidate
    ]

    listHolder [ ^listHolder ]

    listHolder: aValueModel [
        listHolder := self watch: aValueModel insteadOf: listHolder.
        aValueModel ifNotNil: [self list: aValueModel value]
    ]

    columns: titles [
        "Makes a table, whose elements are sequences of cells. A title is a String or an Association from one to the
         column's share of the width; a negative share aligns the column to the right."
        columns := titles asArray collect: [:each |
            each isString ifTrue: [{each. 1}] ifFalse: [{each key. each value}]].
        self invalidate
    ]

    numberOfLinesShown: count [
        lineCount := count.
        self invalidate
    ]

    size [ ^list size ]

    numberOfLines [ ^list size ]

    at: index [ ^list at: index ]

    at: index ifAbsent: aBlock [ ^list at: index ifAbsent: aBlock ]

    listAt: index [ ^list at: index ifAbsent: [nil] ]

    last [ ^list last ]

    findLast: aBlock [ ^list findLast: aBlock ]

    identityIndexOf: anObject [ ^list identityIndexOf: anObject ifAbsent: [nil] ]

    hasSelection [ ^false ]

    scrollWhenUpdating: aSymbol [
        "Where to scroll for a new list: #beginOfText, #keep, or #endOfText, which also follows what is added."
        scrollOnUpdate := aSymbol
    ]

    scrollToLine: index [ self scroll: #top to: index ]

    makeLineVisible: index [ self scroll: #nearest to: index ]

    isLineVisible: index [ ^viewports anySatisfy: [:each | each includes: index] ]

    invalidateLineAt: index [ self invalidate ]

    redraw [ self invalidate ]

    update: aspect with: argument from: aModel [
        aModel == list ifTrue: [^self listChanged: aspect at: argument].
        aModel == listHolder ifTrue: [^self list: aModel value].
        super update: aspect with: argument from: aModel
    ]

    listChanged: aspect at: index [
        <category: 'private'>
        scrollOnUpdate == #endOfText ifTrue: [self makeLineVisible: self size].
        self invalidate
    ]

    scroll: how to: index [
        "The count makes a repeated request differ from the last."
        <category: 'private'>
        scrollRequest := {how. index. scrollRequest ifNil: [1] ifNotNil: [scrollRequest last + 1]}.
        self invalidate
    ]

    forgetModels [
        <category: 'private'>
        super forgetModels.
        self watch: nil insteadOf: listHolder; watch: nil insteadOf: list
    ]

    kind [
        <category: 'private'>
        ^#list
    ]

    describeOn: state [
        <category: 'private'>
        super describeOn: state.
        state
            at: #count put: list size;
            at: #columns put: columns;
            at: #lines put: lineCount;
            at: #scroll put: scrollRequest;
            at: #rows put: (self rowsToSend collect: [:index | {index. self cellsAt: index. self marksAt: index}])
    ]

    rowsToSend [
        <category: 'private'>
        ^self rowsInSightOf: list size
    ]

    rowsInSightOf: count [
        "With a margin around them, which hides the time that the next ones take to arrive."
        <category: 'private'>
        | pages |
        pages := Screen pages.
        ^(((viewports associationsSelect: [:each | pages includes: each key]) ifEmpty: [{1 to: 1}])
            flatCollect: [:each | (each first - 50 max: 1) to: (each last + 50 min: count)] as: Set) asArray
    ]

    cellsAt: index [
        <category: 'private'>
        ^[| element |
        element := list at: index ifAbsent: [^#()].
        (columns ifNil: [{element}] ifNotNil: [element asArray])
            collect: [:each | (self describeText: each) take: 1000]]
                on: Error do: [:error | {'(' , error messageText displayString , ')'}]
    ]

    marksAt: index [
        <category: 'private'>
        ^#()
    ]

    receive: event with: arguments from: page [
        "Scrolling works even while the window's process is busy."
        <category: 'private'>
        | first |
        event == #viewport ifFalse: [^super receive: event with: arguments from: page].
        (arguments size = 2 and: [arguments allSatisfy: [:each | each isInteger and: [each > 0]]]) ifFalse: [^self].
        first := arguments first.
        viewports := (viewports associationsSelect: [:each | Screen pages includes: each key])
            at: page put: (first to: first + (arguments last min: 500) - 1);
            yourself.
        self invalidate
    ]
]
