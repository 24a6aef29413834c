"Smaller conveniences of Pharo and Squeak on collections."

Collection extend [
    intersects: aCollection [ ^self anySatisfy: [:each | aCollection includes: each] ]
    average: aBlock [ ^(self sum: aBlock) / self size ]
    ** exponent [ ^self raisedTo: exponent ]
    log [ ^self collect: [:each | each log] ]
    reciprocal [ ^self collect: [:each | each reciprocal] ]
    asFloatArray [ ^FloatArray withAll: self ]
    asWordArray [ ^WordArray withAll: self ]
]

SequenceableCollection extend [
    splitOn: separator do: aBlock [ (self splitOn: separator) do: aBlock ]
    detectIndex: aBlock [ ^(1 to: self size) detect: [:index | aBlock value: (self at: index)] ]

    detectIndex: aBlock ifNone: noneBlock [
        ^(1 to: self size) detect: [:index | aBlock value: (self at: index)] ifNone: noneBlock
    ]

    overlappingPairsWithIndexDo: aBlock [
        1 to: self size - 1 do: [:index | aBlock value: (self at: index) value: (self at: index + 1) value: index]
    ]

    grownBy: count [ ^self , (Array new: count) ]
    concatenation [ ^self asArray flatCollect: [:each | each] ]

    selectWithIndex: aBlock [
        | index |
        index := 0.
        ^self select: [:each | aBlock value: each value: (index := index + 1)]
    ]

    piecesCutWhere: aBlock [
        "Cut between each two neighbours of which aBlock is true."
        | pieces start |
        pieces := OrderedCollection new.
        start := 1.
        1 to: self size do: [:index |
            (index = self size or: [aBlock value: (self at: index) value: (self at: index + 1)]) ifTrue: [
                pieces add: (self copyFrom: start to: index).
                start := index + 1]].
        ^pieces
    ]

    asDigitsToPower: length do: aBlock [
        "Every array of that length that can be made of the receiver's elements."
        length = 0 ifTrue: [^aBlock value: #()].
        self asDigitsToPower: length - 1 do: [:start | self do: [:each | aBlock value: (start copyWith: each)]]
    ]
]

Dictionary extend [
    at: key ifAbsent: absentBlock ifPresent: presentBlock [ ^self at: key ifPresent: presentBlock ifAbsent: absentBlock ]
    removeKeys: keys [ keys asArray do: [:each | self removeKey: each] ]
]

OrderedCollection extend [
    insert: anObject before: index [ ^self add: anObject beforeIndex: index ]
]

Set extend [
    withIndexCollect: aBlock [
        "The keys of a Dictionary are a Set, where Pharo programs expect an Array."
        ^self asArray withIndexCollect: aBlock
    ]

    collectWithIndex: aBlock [ ^self withIndexCollect: aBlock ]
]
