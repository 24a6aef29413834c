SelectionInList subclass: MultiSelectionInList [
    <comment: 'A SelectionInList whose selection and selectionIndex are collections.'>

    zeroIndex [ ^#() ]

    selectionIndex: indices [
        super selectionIndex: (indices isCollection ifTrue: [indices] ifFalse: [{indices} copyWithoutAll: #(0 nil)])
    ]

    selectionIndexes [ ^self selectionIndex ]

    selectionIndexes: indices [ self selectionIndex: indices ]

    selection [ ^self selectionIndex collect: [:index | self elements at: index] ]

    selection: elements [
        | indices |
        indices := (elements ifNil: [#()]) asArray collect: [:each | self elements indexOf: each].
        self selectionIndex: (indices copyWithout: 0)
    ]

    selections [ ^self selection ]

    selections: elements [ self selection: elements ]

    selectAll [ self selectionIndex: self elements keys asArray ]

    clearAll [ self clearSelection ]

    numberOfSelections [ ^self selectionIndex size ]

    moveSelection: aBlock [
        <category: 'private'>
        self selectionIndex: ((self selectionIndex collect: aBlock) copyWithout: 0)
    ]
]
