SequenceableCollection subclass: RunArray [
    | values ends |
    <comment: 'A growable sequence that stores each run of equal elements once. ends holds the index at which each run stops, so at: is a binary search.'>

    RunArray class >> new [ ^self basicNew removeAll; initialize; yourself ]

    RunArray class >> new: capacity [ ^self new ]

    RunArray class >> new: size withAll: anObject [ ^self new add: anObject withOccurrences: size; yourself ]

    size [ ^ends isEmpty ifTrue: [0] ifFalse: [ends last] ]

    at: index [ ^values at: (self runAt: index) ]

    at: index put: anObject [
        (self at: index) = anObject ifFalse: [self replace: 1 at: index with: {anObject}].
        ^anObject
    ]

    do: aBlock [ self objectsAndRunLengthsDo: [:each :length | length timesRepeat: [aBlock value: each]] ]

    objectsAndRunLengthsDo: aBlock [
        values doWithIndex: [:each :run | aBlock value: each value: (ends at: run) - (ends at: run - 1 ifAbsent: [0])]
    ]

    add: anObject [ ^self addLast: anObject ]

    addLast: anObject [ ^self add: anObject withOccurrences: 1 ]

    add: anObject withOccurrences: count [
        count <= 0 ifTrue: [^anObject].
        (values notEmpty and: [values last = anObject])
            ifTrue: [ends at: ends size put: self size + count]
            ifFalse: [values add: anObject. ends add: self size + count].
        ^anObject
    ]

    addFirst: anObject [ ^self add: anObject afterIndex: 0 ]

    add: anObject afterIndex: index [
        self addAll: {anObject} afterIndex: index.
        ^anObject
    ]

    addAllFirst: aCollection [ ^self addAll: aCollection afterIndex: 0 ]

    addAllLast: aCollection [ ^self addAll: aCollection ]

    addAll: aCollection afterIndex: index [
        (index between: 0 and: self size) ifFalse: [^IndexOutOfRange signalOn: self withIndex: index].
        self replace: 0 at: index + 1 with: aCollection asArray.
        ^aCollection
    ]

    removeAtIndex: index [
        | element |
        element := self at: index.
        self replace: 1 at: index with: #().
        ^element
    ]

    removeFirst [ ^self isEmpty ifTrue: [EmptyCollection signalOn: self] ifFalse: [self removeAtIndex: 1] ]

    removeLast [ ^self isEmpty ifTrue: [EmptyCollection signalOn: self] ifFalse: [self removeAtIndex: self size] ]

    remove: anObject ifAbsent: aBlock [ ^self removeAtIndex: (self indexOf: anObject ifAbsent: [^aBlock value]) ]

    removeAll [
        values := OrderedCollection new.
        ends := OrderedCollection new
    ]

    shallowCopy [ ^super shallowCopy copyRuns ]

    copyRuns [
        <category: 'private'>
        values := values copy.
        ends := ends copy
    ]

    runAt: index [
        <category: 'private'>
        (index isInteger and: [index between: 1 and: self size])
            ifFalse: [^IndexOutOfRange signalOn: self withIndex: index].
        ^(ends countWhile: [:end | end < index]) + 1
    ]

    replace: count at: index with: elements [
        "Takes off the runs from index on and adds them again, which joins those that have become equal."
        <category: 'private'>
        | tail stop |
        tail := OrderedCollection new.
        [(stop := self size) >= index] whileTrue: [
            | value start |
            value := values removeLast.
            ends removeLast.
            start := self size + 1.
            tail addFirst: value -> (stop - (start max: index + count) + 1).
            self add: value withOccurrences: index - start].
        elements do: [:each | self addLast: each].
        tail do: [:run | self add: run key withOccurrences: run value]
    ]
]
