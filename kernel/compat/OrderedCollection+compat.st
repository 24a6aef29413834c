OrderedCollection extend [
    OrderedCollection class >> new: size withAll: anObject [ ^self withAll: (Array new: size withAll: anObject) ]

    OrderedCollection class >> ofSize: size [ ^self new: size withAll: nil ]

    removeAt: index [ ^self removeAtIndex: index ]

    removeIndex: index [ ^self removeAtIndex: index ]

    removeFrom: start to: stop [
        self checkFrom: start to: stop.
        self setElements: (self asArray copyReplaceFrom: start to: stop with: #())
    ]

    removeFromIndex: start toIndex: stop [ self removeFrom: start to: stop ]

    removeIdentical: anObject [ ^self identityRemove: anObject ]

    removeFirstIfAbsent: aBlock [ ^self isEmpty ifTrue: [aBlock value] ifFalse: [self removeFirst] ]

    removeLastIfAbsent: aBlock [ ^self isEmpty ifTrue: [aBlock value] ifFalse: [self removeLast] ]

    removeDuplicates [ self setElements: self asArray copyWithoutDuplicates ]

    at: index ifAbsentPut: aBlock [
        "Grows the receiver as far as index. A nil counts as absent."
        [self size < index] whileTrue: [self addLast: nil].
        ^(self at: index) ifNil: [self at: index put: aBlock value]
    ]

    reset [ self removeAll ]
]
