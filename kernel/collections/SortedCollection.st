OrderedCollection subclass: SortedCollection [
    | sortBlock |
    <comment: 'A sequence that keeps itself in the order of its sort block, which says whether its first argument may come before its second. The default is <=.'>

    SortedCollection class >> defaultSortBlock [ ^[:a :b | a <= b] ]

    SortedCollection class >> sortBlock: aBlock [ ^self new sortBlock: aBlock; yourself ]

    sortBlock [ ^sortBlock ifNil: [self class defaultSortBlock] ]

    sortBlock: aBlock [
        self setElements: (self asArray mergeSortedBy: (aBlock ifNil: [self class defaultSortBlock])).
        sortBlock := aBlock
    ]

    reSort [ self sortBlock: sortBlock ]

    sort [ self reSort ]

    sort: aBlock [ self sortBlock: aBlock ]

    add: anObject [
        | order |
        order := self sortBlock.
        ^self insert: anObject afterIndex: (self countWhile: [:each | order value: each value: anObject])
    ]

    addAll: aCollection [
        aCollection size * 8 < self size ifTrue: [^super addAll: aCollection].
        self setElements: (self asArray , aCollection asArray mergeSortedBy: self sortBlock).
        ^aCollection
    ]

    addFirst: anObject [ ^self shouldNotImplement ]

    addLast: anObject [ ^self shouldNotImplement ]

    add: anObject afterIndex: index [ ^self shouldNotImplement ]

    addAllFirst: aCollection [ ^self shouldNotImplement ]

    addAll: aCollection afterIndex: index [ ^self shouldNotImplement ]

    at: index put: anObject [ ^self shouldNotImplement ]

    median [ ^self at: self size + 1 // 2 ]

    , aCollection [ ^self copy addAll: aCollection; yourself ]

    copyEmpty [ ^self species new sortBlock: sortBlock; yourself ]

    copyReplacing: oldObject withObject: newObject [
        ^self copyEmpty addAll: (super copyReplacing: oldObject withObject: newObject); yourself
    ]

    deepCopy [ ^self copy setElements: self asArray deepCopy ]

    select: aBlock [ ^self copyEmpty setElements: (self asArray select: aBlock) ]

    copyFrom: start to: stop [
        self checkFrom: start to: stop.
        ^self copyEmpty setElements: (array copyFrom: firstIndex + start - 1 to: firstIndex + stop - 1)
    ]

    copyEmptyForCollect [
        <category: 'private'>
        ^OrderedCollection new: self size
    ]
]
