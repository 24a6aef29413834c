PositionableStream extend [
    originalContents [ ^collection ]

    atStart [ ^position = 0 ]

    last [ ^collection at: position ]

    peekBack [ ^self atStart ifTrue: [nil] ifFalse: [self last] ]

    back [
        "Steps back over an element and answers it."
        self position: position - 1.
        ^self peek
    ]

    peek: count [ ^collection copyFrom: position + 1 to: (position + count min: readLimit) ]

    nextMatchAll: aCollection [
        "Moves past aCollection if it comes next, and answers whether it does."
        ^((self peek: aCollection size) hasEqualElements: aCollection) and: [self skip: aCollection size. true]
    ]

    resetContents [ position := readLimit := 0 ]

    resetToStart [ self resetContents ]
]
