SequenceableCollection subclass: LinkedList [
    | firstLink lastLink |
    <comment: 'A chain of Links, which grows at both ends and shrinks at the front in constant time. Any other element is put in a ValueLink.'>

    LinkedList class >> new: capacity [ ^self new ]

    firstLink [ ^firstLink ]

    lastLink [ ^lastLink ]

    isEmpty [ ^firstLink isNil ]

    first [ ^self isEmpty ifTrue: [EmptyCollection signalOn: self] ifFalse: [firstLink linkedElement] ]

    last [ ^self isEmpty ifTrue: [EmptyCollection signalOn: self] ifFalse: [lastLink linkedElement] ]

    at: index [ ^(self linkAt: index) linkedElement ]

    at: index put: anObject [
        self removeAtIndex: index.
        ^self add: anObject afterIndex: index - 1
    ]

    do: aBlock [ self linksDo: [:link | aBlock value: link linkedElement] ]

    linksDo: aBlock [
        "aBlock may remove the link that it is given."
        | link next |
        link := firstLink.
        [link isNil] whileFalse: [
            next := link nextLink.
            aBlock value: link.
            link := next]
    ]

    reverseDo: aBlock [ self asArray reverseDo: aBlock ]

    from: start to: stop do: aBlock [ self from: start to: stop doWithIndex: [:each :index | aBlock value: each] ]

    from: start to: stop doWithIndex: aBlock [
        | index |
        index := 0.
        self do: [:each |
            (index := index + 1) > stop ifTrue: [^self].
            index >= start ifTrue: [aBlock value: each value: index]]
    ]

    add: anObject [ ^self addLast: anObject ]

    addFirst: anObject [ ^self insert: anObject after: nil ]

    addLast: anObject [ ^self insert: anObject after: lastLink ]

    add: anObject afterIndex: index [ ^self insert: anObject after: (self linkBefore: index + 1) ]

    add: anObject after: element [ ^self add: anObject afterIndex: (self indexOfExisting: element) ]

    add: anObject before: element [ ^self add: anObject afterIndex: (self indexOfExisting: element) - 1 ]

    removeFirst [ ^self isEmpty ifTrue: [EmptyCollection signalOn: self] ifFalse: [self removeAfter: nil] ]

    removeLast [ ^self isEmpty ifTrue: [EmptyCollection signalOn: self] ifFalse: [self removeAtIndex: self size] ]

    removeAtIndex: index [
        self linkAt: index.
        ^self removeAfter: (self linkBefore: index)
    ]

    remove: anObject ifAbsent: aBlock [
        | previous |
        self linksDo: [:link |
            (link == anObject or: [link linkedElement = anObject]) ifTrue: [^self removeAfter: previous].
            previous := link].
        ^aBlock value
    ]

    removeAll [ firstLink := lastLink := nil ]

    replaceFrom: start to: stop with: source startingAt: sourceStart [
        | elements |
        elements := self asArray replaceFrom: start to: stop with: source startingAt: sourceStart; yourself.
        self removeAll; addAll: elements
    ]

    hasEqualElements: other [ ^self asArray hasEqualElements: other asArray ]

    collect: aBlock [ ^self copyWithElements: (self asArray collect: aBlock) ]

    select: aBlock [ ^self copyWithElements: (self asArray select: aBlock) ]

    copyFrom: start to: stop [ ^self copyWithElements: (self asArray copyFrom: start to: stop) ]

    postCopy [
        | links |
        links := OrderedCollection new.
        self linksDo: [:link | links add: link copy].
        self removeAll; addAll: links
    ]

    copyWithElements: aCollection [
        "A Link can be in one list only, so the other list gets a ValueLink to it."
        <category: 'private'>
        ^super copyWithElements: (aCollection asArray collect: [:each | ValueLink value: each])
    ]

    linkAt: index [
        <category: 'private'>
        | count |
        count := 0.
        self linksDo: [:link | (count := count + 1) = index ifTrue: [^link]].
        ^IndexOutOfRange signalOn: self withIndex: index
    ]

    linkBefore: index [
        <category: 'private'>
        ^index = 1 ifTrue: [nil] ifFalse: [self linkAt: index - 1]
    ]

    insert: anObject after: previous [
        "previous is nil for the front."
        <category: 'private'>
        | link |
        link := (anObject isKindOf: Link) ifTrue: [anObject] ifFalse: [ValueLink value: anObject].
        previous isNil
            ifTrue: [link nextLink: firstLink. firstLink := link]
            ifFalse: [link nextLink: previous nextLink. previous nextLink: link].
        previous == lastLink ifTrue: [lastLink := link].
        ^anObject
    ]

    removeAfter: previous [
        <category: 'private'>
        | link |
        previous isNil
            ifTrue: [link := firstLink. firstLink := link nextLink]
            ifFalse: [link := previous nextLink. previous nextLink: link nextLink].
        link == lastLink ifTrue: [lastLink := previous].
        link nextLink: nil.
        ^link linkedElement
    ]
]
