Set subclass: OrderedSet [
    <comment: 'A Set whose elements have indices, in the order they were added. at: takes linear time.'>

    at: index [ ^self asArray at: index ]

    indexOf: anObject [ ^self asArray indexOf: anObject ]

    last [ ^self asArray last ]

    addLast: anObject [ ^self add: anObject ]

    removeFirst [ ^self remove: self first ]

    removeLast [ ^self remove: self last ]

    reverseDo: aBlock [ self asArray reverseDo: aBlock ]
]
