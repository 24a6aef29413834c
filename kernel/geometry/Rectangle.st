Object subclass: Rectangle [
    | origin corner |
    <comment: 'An upright area from its origin, at the top left, to its corner. It includes its top and left edges
but not the other two.'>
    <category: 'Kernel-Geometry'>

    Rectangle class >> origin: origin corner: corner [ ^self new origin: origin corner: corner ]
    Rectangle class >> origin: origin extent: extent [ ^self origin: origin corner: origin + extent ]

    Rectangle class >> left: left right: right top: top bottom: bottom [
        ^self origin: left @ top corner: right @ bottom
    ]

    Rectangle class >> left: left top: top right: right bottom: bottom [
        ^self origin: left @ top corner: right @ bottom
    ]

    initialize [ self origin: 0 @ 0 corner: 0 @ 0 ]
    postCopy [ self origin: origin copy corner: corner copy ]

    "Measures"

    origin [ ^origin ]
    corner [ ^corner ]
    extent [ ^corner - origin ]
    width [ ^corner x - origin x ]
    height [ ^corner y - origin y ]
    area [ ^self width * self height ]
    left [ ^origin x ]
    top [ ^origin y ]
    right [ ^corner x ]
    bottom [ ^corner y ]
    center [ ^origin + corner / 2 ]
    xCenter [ ^self center x ]
    yCenter [ ^self center y ]
    topLeft [ ^origin ]
    topCenter [ ^self xCenter @ self top ]
    topRight [ ^self right @ self top ]
    leftCenter [ ^self left @ self yCenter ]
    rightCenter [ ^self right @ self yCenter ]
    bottomLeft [ ^self left @ self bottom ]
    bottomCenter [ ^self xCenter @ self bottom ]
    bottomRight [ ^corner ]

    "Changing. Points are replaced, never changed, since others may hold them."

    origin: aPoint [ origin := aPoint ]
    corner: aPoint [ corner := aPoint ]
    extent: aPoint [ corner := origin + aPoint ]
    origin: aPoint corner: anotherPoint [ self origin: aPoint; corner: anotherPoint ]
    origin: aPoint extent: extent [ self origin: aPoint; extent: extent ]
    left: left top: top right: right bottom: bottom [ self origin: left @ top corner: right @ bottom ]
    left: aNumber [ origin := aNumber @ origin y ]
    top: aNumber [ origin := origin x @ aNumber ]
    right: aNumber [ corner := aNumber @ corner y ]
    bottom: aNumber [ corner := corner x @ aNumber ]
    width: aNumber [ self right: self left + aNumber ]
    height: aNumber [ self bottom: self top + aNumber ]
    topLeft: aPoint [ origin := aPoint ]
    topRight: aPoint [ self top: aPoint y; right: aPoint x ]
    bottomLeft: aPoint [ self bottom: aPoint y; left: aPoint x ]
    bottomRight: aPoint [ corner := aPoint ]
    moveBy: delta [ self origin: origin + delta corner: corner + delta ]
    moveTo: aPoint [ self moveBy: aPoint - origin ]

    normalize [
        "Swap edges so that neither the width nor the height is negative."
        self origin: (origin min: corner) corner: (origin max: corner)
    ]

    "Testing"

    isRectangle [ ^true ]
    = anObject [ ^anObject class == self class and: [origin = anObject origin and: [corner = anObject corner]] ]
    hash [ ^origin hash mixHash: corner hash ]
    containsPoint: aPoint [ ^origin <= aPoint and: [aPoint < corner] ]
    contains: aRectangle [ ^(self containsPoint: aRectangle origin) and: [self containsPoint: aRectangle corner] ]
    intersects: aRectangle [ ^(origin max: aRectangle origin) < (corner min: aRectangle corner) ]

    "Other rectangles"

    normalized [ ^self copy normalize ]
    rounded [ ^origin rounded corner: corner rounded ]
    translateBy: delta [ ^origin + delta corner: corner + delta ]
    scaleBy: scale [ ^origin * scale corner: corner * scale ]
    merge: aRectangle [ ^(origin min: aRectangle origin) corner: (corner max: aRectangle corner) ]
    insetOriginBy: originDelta corner: cornerDelta [ ^origin + originDelta corner: corner - cornerDelta ]

    insetBy: delta [
        "delta is a number, a point, or a rectangle whose origin and corner are the two insets."
        ^self insetOriginBy: delta asRectangle origin corner: delta asRectangle corner
    ]

    expandBy: delta [ ^self insetBy: (delta asRectangle scaleBy: -1) ]
    asRectangle [ ^self ]

    intersect: aRectangle [
        "The area that both cover, or nil."
        (self intersects: aRectangle) ifFalse: [^nil].
        ^(origin max: aRectangle origin) corner: (corner min: aRectangle corner)
    ]

    areasOutside: aRectangle [
        "Up to four rectangles that together cover what aRectangle leaves of the receiver."
        | hole |
        hole := (self intersect: aRectangle) ifNil: [^Array with: self].
        ^{origin corner: hole left @ self bottom.
        hole bottomLeft corner: hole right @ self bottom.
        hole left @ self top corner: hole topRight.
        hole right @ self top corner: corner} select: [:each | each area > 0]
    ]

    amountToTranslateWithin: aRectangle [
        "The shortest move that puts the receiver inside aRectangle. If it is too large, the origins line up."
        ^((aRectangle corner - corner) min: 0 @ 0) max: aRectangle origin - origin
    ]

    translatedToBeWithin: aRectangle [ ^self translateBy: (self amountToTranslateWithin: aRectangle) ]

    "Printing"

    printOn: aStream [ aStream print: origin; nextPutAll: ' corner: '; print: corner ]

    storeOn: aStream [
        aStream nextPutAll: '(Rectangle origin: '; store: origin; nextPutAll: ' corner: '; store: corner; nextPut: $)
    ]
]
