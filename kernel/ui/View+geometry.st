View extend [
    "An Integer counts pixels, and any other number from 0 to 1 is a share of the surrounding view. The page does the
     layout, so a view knows only what it was told."

    origin: aPoint [ self place: #left at: aPoint x; place: #top at: aPoint y ]

    corner: aPoint [ self place: #right at: aPoint x; place: #bottom at: aPoint y ]

    extent: aPoint [ self width: aPoint x; height: aPoint y ]

    origin: origin corner: corner [ self origin: origin; corner: corner ]

    origin: origin extent: extent [ self origin: origin; extent: extent ]

    width: aNumber [ self place: #width at: aNumber ]

    height: aNumber [ self place: #height at: aNumber ]

    innerWidth: aNumber [ self width: aNumber ]

    width [ ^geometry at: #width ifAbsent: [nil] ]

    height [
        "As it was set, or else that of one control."
        ^geometry at: #height ifAbsent: [34]
    ]

    leftInset: pixels [ self place: #leftInset at: pixels ]

    rightInset: pixels [ self place: #rightInset at: pixels ]

    topInset: pixels [ self place: #topInset at: pixels ]

    bottomInset: pixels [ self place: #bottomInset at: pixels ]

    horizontalInset: pixels [ self leftInset: pixels; rightInset: pixels ]

    verticalInset: pixels [ self topInset: pixels; bottomInset: pixels ]

    allInset: pixels [ self horizontalInset: pixels; verticalInset: pixels ]

    minExtent: aPoint [ self place: #minWidth at: aPoint x; place: #minHeight at: aPoint y ]

    maxExtent: aPoint [ self place: #maxWidth at: aPoint x; place: #maxHeight at: aPoint y ]

    place: name at: aNumber [
        <category: 'private'>
        | changed |
        changed := geometry copy.
        aNumber isNumber ifTrue: [changed at: name put: aNumber] ifFalse: [changed removeKey: name ifAbsent: []].
        geometry := changed.
        self invalidate.
        superView ifNotNil: [superView invalidate]
    ]

    hasOrigin [
        <category: 'private'>
        ^geometry includesKey: #left
    ]

    describeGeometry [
        "Triples of a name, a share and pixels."
        <category: 'private'>
        ^geometry associations collect: [:each |
            (each value isInteger or: [each value abs > 1])
                ifTrue: [{each key. 0. each value asFloat}]
                ifFalse: [{each key. each value asFloat. 0}]]
    ]
]
