SelectionInListView extend [
    handle: event with: arguments [
        "A click and a key come with the states of Shift and Control."
        <category: 'private'>
        event == #point ifTrue: [^pointAction value].
        event == #key ifTrue: [^self pressed: arguments first shift: arguments second control: arguments third].
        (arguments first isInteger and: [arguments first between: 1 and: self size]) ifFalse: [^self].
        event == #click ifTrue: [self clicked: arguments first shift: arguments second control: arguments third].
        event == #doubleClick ifTrue: [self doubleClicked: arguments first]
    ]

    clicked: index shift: shift control: control [
        <category: 'private'>
        (isMultiple and: [shift]) ifTrue: [^self extendTo: index].
        ((toggles or: [control]) and: [self isInSelection: index])
            ifTrue: [^self choose: (selected copyWithout: index) cursor: index].
        (self maySelect: index) ifFalse: [^self invalidate].
        (isMultiple and: [toggles or: [control]])
            ifTrue: [self choose: (selected copyWith: index) cursor: index]
            ifFalse: [self choose: {index} cursor: index].
        anchor := index
    ]

    doubleClicked: index [
        <category: 'private'>
        doubleClickAction ifNil: [^self].
        (self isInSelection: index) ifFalse: [self clicked: index shift: false control: false].
        (self isInSelection: index) ifTrue: [doubleClickAction cull: self reportedSelection]
    ]

    pressed: key shift: shift control: control [
        <category: 'private'>
        | here |
        here := cursor ifNil: [0].
        key = 'ArrowDown' ifTrue: [^self moveTo: here + 1 by: 1 shift: shift control: control].
        key = 'ArrowUp'
            ifTrue: [^self moveTo: (cursor ifNil: [self size + 1]) - 1 by: -1 shift: shift control: control].
        key = 'PageDown'
            ifTrue: [^self moveTo: (here + self pageSize min: self size) by: -1 shift: shift control: control].
        key = 'PageUp' ifTrue: [^self moveTo: (here - self pageSize max: 1) by: 1 shift: shift control: control].
        key = 'Home' ifTrue: [^self moveTo: 1 by: 1 shift: shift control: control].
        key = 'End' ifTrue: [^self moveTo: self size by: -1 shift: shift control: control].
        key = 'Enter' ifTrue: [^self returnPressed].
        key = ' ' ifTrue: [^cursor ifNotNil: [self clicked: cursor shift: shift control: isMultiple]].
        control ifFalse: [^self selectStartingWith: key].
        (key = 'a' and: [isMultiple])
            ifTrue: [self choose: (list keys select: [:each | self maySelect: each]) cursor: cursor]
    ]

    returnPressed [
        <category: 'private'>
        (returnKeyStyle == #doubleClick and: [doubleClickAction notNil])
            ifTrue: [self hasSelection ifTrue: [self doubleClicked: selected first]]
            ifFalse: [self topView handle: #return with: #()]
    ]

    moveTo: start by: step shift: shift control: control [
        "Passes over the rows that cannot be selected. With Control only the cursor moves."
        <category: 'private'>
        | index |
        index := self enabledFrom: start by: step.
        [index isNil or: [self maySelect: index]] whileFalse: [index := self enabledFrom: index + step by: step].
        index ifNil: [^self].
        self makeLineVisible: index.
        (isMultiple and: [shift]) ifTrue: [^self extendTo: index].
        (isMultiple and: [control]) ifTrue: [^cursor := index].
        self choose: {index} cursor: index.
        anchor := index
    ]

    selectStartingWith: letter [
        <category: 'private'>
        (#(#select #selectAndDoubleclick) includes: keyStyle) ifFalse: [^self].
        1 to: self size do: [:offset |
            | index |
            index := (cursor ifNil: [0]) + offset - 1 \\ self size + 1.
            (((self initialAt: index) sameAs: letter) and: [self maySelect: index]) ifTrue: [
                self makeLineVisible: index; choose: {index} cursor: index.
                anchor := index.
                ^keyStyle == #select ifFalse: [self doubleClicked: index]]]
    ]

    initialAt: index [
        <category: 'private'>
        ^(columns ifNil: [list at: index] ifNotNil: [(list at: index) first]) displayString take: 1
    ]

    extendTo: index [
        <category: 'private'>
        | start |
        start := anchor ifNil: [index].
        self choose: (((start min: index) to: (start max: index)) select: [:each | self maySelect: each]) cursor: index.
        anchor := start
    ]

    choose: indices cursor: index [
        <category: 'private'>
        | old |
        old := selected.
        self show: indices.
        cursor := index.
        (selected = old and: [ignoresReselect]) ifTrue: [^self].
        self tellModel.
        action ifNotNil: [action cull: self reportedSelection]
    ]

    maySelect: index [
        <category: 'private'>
        ^(self line: index hasAttribute: #disabled) not and: [selectCondition isNil or: [selectCondition cull: index]]
    ]

    pageSize [
        <category: 'private'>
        ^viewports inject: 1 into: [:size :each | size max: each size - 2]
    ]
]
