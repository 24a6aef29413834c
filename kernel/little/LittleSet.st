Collection subclass: LittleSet [
    | members |
    <comment: 'Little Smalltalk''s Set: elements in no order, no two of them equal.'>
    <dialect: #little>
    <alias: #Set>

    new [ members := LittleTable new ]
    postCopy [ members := members copy ]

    add: anObject [
        "Answers the receiver, to which the rest of a cascade then goes."
        members at: anObject put: true
    ]

    remove: anObject ifAbsent: aBlock [
        members removeKey: anObject ifAbsent: [^aBlock value].
        ^anObject
    ]

    includes: anObject [ ^members at: anObject ifAbsent: [false] ]
    size [ ^members size ]

    do: aBlock [
        members keysAndValuesDo: [:each :isMember | aBlock value: each].
        ^nil
    ]
]
