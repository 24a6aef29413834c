"What Pharo and Squeak programs send to points and rectangles."

Point class extend [
    r: radius theta: radians [ ^self x: radius * radians cos y: radius * radians sin ]
    r: radius degrees: degrees [ ^self r: radius theta: degrees degreesToRadians ]
]

Point extend [
    setX: xValue setY: yValue [ self x: xValue y: yValue ]
    distanceTo: aPoint [ ^self dist: aPoint ]
    squaredDistanceTo: aPoint [ ^self - aPoint dotProduct: self - aPoint ]
    crossProduct: aPoint [ ^x * aPoint y - (y * aPoint x) ]
    theta [ ^self arcTan < 0 ifTrue: [self arcTan + Float twoPi] ifFalse: [self arcTan] ]
    degrees [ ^self theta radiansToDegrees ]
    normalized [ ^self / self r ]
    transposed [ ^self transpose ]
    leftRotated [ ^y @ x negated ]
    rightRotated [ ^y negated @ x ]
    translateBy: delta [ ^self + delta ]
    scaleBy: factor [ ^self * factor ]
    floor [ ^x floor @ y floor ]
    ceiling [ ^x ceiling @ y ceiling ]
    sign [ ^x sign @ y sign ]
    roundTo: grid [ ^self grid: grid ]
    asFloatPoint [ ^x asFloat @ y asFloat ]
    asIntegerPoint [ ^self truncated ]
    max [ ^x max: y ]
    min [ ^x min: y ]
    isZero [ ^x isZero and: [y isZero] ]
    min: upper max: lower [ ^(self min: upper) max: lower ]
    between: lower and: upper [ ^self >= lower and: [self <= upper] ]
    closeTo: aPoint [ ^(x closeTo: aPoint x) and: [y closeTo: aPoint y] ]
    rectangle: aPoint [ ^(self corner: aPoint) normalized ]
    fourNeighbors [ ^{1 @ 0. 0 @ 1. -1 @ 0. 0 @ -1} collect: [:step | self + step] ]

    rotateBy: radians about: center [
        "Anticlockwise as seen on a screen, where y grows downwards."
        ^center + (Point r: (self dist: center) theta: (self - center) theta - radians)
    ]

    eightNeighbors [
        ^{1 @ 0. 1 @ 1. 0 @ 1. -1 @ 1. -1 @ 0. -1 @ -1. 0 @ -1. 1 @ -1} collect: [:step | self + step]
    ]
]

Rectangle class extend [
    center: aPoint extent: extent [ ^self origin: aPoint - (extent // 2) extent: extent ]
    point: aPoint point: anotherPoint [ ^aPoint rectangle: anotherPoint ]
    encompassing: points [ ^self merging: (points asArray collect: [:each | each asRectangle]) ]
    merging: rectangles [ ^rectangles fold: [:merged :each | merged merge: each] ]
]

Rectangle extend [
    containsRect: aRectangle [ ^origin <= aRectangle origin and: [aRectangle corner <= corner] ]
    intersect: aRectangle ifNone: aBlock [ ^(self intersect: aRectangle) ifNil: [aBlock value] ]
    insetOriginBy: originDelta cornerBy: cornerDelta [ ^self insetOriginBy: originDelta corner: cornerDelta ]
    encompass: aPoint [ ^self merge: aPoint asRectangle ]
    hasPositiveExtent [ ^origin < corner ]
    corners [ ^{self topLeft. self bottomLeft. self bottomRight. self topRight} ]
    truncated [ ^origin truncated corner: corner truncated ]
    withWidth: aNumber [ ^self copy width: aNumber ]
    withHeight: aNumber [ ^self copy height: aNumber ]
]
