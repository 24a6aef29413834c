OrderedCollection subclass: List [
    <comment: 'An OrderedCollection that tells its dependents what changed, so that a view redraws only that: #insert:, #remove: or #at: with the index, or #contents.'>

    at: index put: anObject [
        super at: index put: anObject.
        self changed: #at: with: index.
        ^anObject
    ]

    addFirst: anObject [ ^self announce: #insert: at: 1 of: (super addFirst: anObject) ]

    addLast: anObject [ ^self announce: #insert: at: self size + 1 of: (super addLast: anObject) ]

    addAll: aCollection afterIndex: index [
        (index between: 0 and: self size) ifFalse: [^self badIndex: index].
        aCollection asArray doWithIndex: [:each :offset | self add: each afterIndex: index + offset - 1].
        ^aCollection
    ]

    removeFirst [ ^self announce: #remove: at: 1 of: super removeFirst ]

    removeLast [ ^self announce: #remove: at: self size of: super removeLast ]

    removeAtIndex: index [ ^self announce: #remove: at: index of: (super removeAtIndex: index) ]

    removeAll [ self contents: #() ]

    contents: aCollection [ self setElements: aCollection asArray ]

    sort: sortBlock [ self contents: (self asArray sort: sortBlock) ]

    indexAfter: aspect at: changedIndex of: index [
        "Where the element that had index is after that change, or 0 if that is lost."
        <category: 'private'>
        aspect == #insert: ifTrue: [^index >= changedIndex ifTrue: [index + 1] ifFalse: [index]].
        aspect == #at: ifTrue: [^index].
        (aspect ~~ #remove: or: [index = changedIndex]) ifTrue: [^0].
        ^index > changedIndex ifTrue: [index - 1] ifFalse: [index]
    ]

    insert: anObject afterIndex: index [
        <category: 'private'>
        ^self announce: #insert: at: index + 1 of: (super insert: anObject afterIndex: index)
    ]

    setElements: anArray [
        <category: 'private'>
        super setElements: anArray.
        self changed: #contents
    ]

    announce: aspect at: index of: element [
        <category: 'private'>
        self changed: aspect with: index.
        ^element
    ]
]
