Collection subclass: Heap [
    | elements sortBlock |
    <comment: 'A priority queue: add: and removeFirst take logarithmic time. The first element is the one that the sort block puts before all others; the rest are in no useful order.'>

    Heap class >> new [ ^self basicNew removeAll; initialize; yourself ]

    Heap class >> new: capacity [ ^self new ]

    Heap class >> sortBlock: aBlock [ ^self new sortBlock: aBlock; yourself ]

    Heap class >> withAll: aCollection sortBlock: aBlock [ ^(self sortBlock: aBlock) addAll: aCollection; yourself ]

    sortBlock [ ^sortBlock ]

    sortBlock: aBlock [
        sortBlock := aBlock.
        self reSort
    ]

    reSort [ self size // 2 to: 1 by: -1 do: [:index | self siftDown: index] ]

    size [ ^elements size ]

    top [ ^self first ]

    do: aBlock [ elements do: aBlock ]

    add: anObject [
        elements addLast: anObject.
        self siftUp: elements size.
        ^anObject
    ]

    removeFirst [ ^self isEmpty ifTrue: [EmptyCollection signalOn: self] ifFalse: [self removeAt: 1] ]

    removeFirstOrNil [ ^self isEmpty ifTrue: [nil] ifFalse: [self removeAt: 1] ]

    remove: anObject ifAbsent: aBlock [ ^self removeAt: (elements indexOf: anObject ifAbsent: [^aBlock value]) ]

    removeAll [ elements := OrderedCollection new ]

    collect: aBlock [ ^self asArray collect: aBlock ]

    copyEmpty [ ^self species sortBlock: sortBlock ]

    postCopy [ elements := elements copy ]

    removeAt: index [
        <category: 'private'>
        | removed |
        elements swap: index with: elements size.
        removed := elements removeLast.
        index <= elements size ifTrue: [self siftDown: index; siftUp: index].
        ^removed
    ]

    is: index before: otherIndex [
        <category: 'private'>
        ^sortBlock isNil
            ifTrue: [(elements at: index) < (elements at: otherIndex)]
            ifFalse: [sortBlock value: (elements at: index) value: (elements at: otherIndex)]
    ]

    siftUp: start [
        <category: 'private'>
        | index |
        index := start.
        [index > 1 and: [self is: index before: index // 2]] whileTrue: [
            elements swap: index with: index // 2.
            index := index // 2]
    ]

    siftDown: start [
        <category: 'private'>
        | index child |
        index := start.
        [(child := index * 2) <= elements size] whileTrue: [
            (child < elements size and: [self is: child + 1 before: child]) ifTrue: [child := child + 1].
            (self is: child before: index) ifFalse: [^self].
            elements swap: index with: child.
            index := child]
    ]
]
