Object subclass: Point [
    | x y |
    <comment: 'A pair of coordinates, written 3 @ 4. Arithmetic works on each, with another point or with a number.
By custom y grows downwards.'>
    <category: 'Kernel-Geometry'>

    Point class >> x: xValue y: yValue [ ^self basicNew x: xValue y: yValue ]

    initialize [ x := y := 0 ]

    x [ ^x ]
    y [ ^y ]
    x: aNumber [ x := aNumber ]
    y: aNumber [ y := aNumber ]

    x: xValue y: yValue [
        x := xValue.
        y := yValue
    ]

    "Arithmetic"

    + delta [ ^Point x: x + delta asPoint x y: y + delta asPoint y ]
    - delta [ ^Point x: x - delta asPoint x y: y - delta asPoint y ]
    * scale [ ^Point x: x * scale asPoint x y: y * scale asPoint y ]
    / scale [ ^Point x: x / scale asPoint x y: y / scale asPoint y ]
    // scale [ ^Point x: x // scale asPoint x y: y // scale asPoint y ]
    \\ scale [ ^Point x: x \\ scale asPoint x y: y \\ scale asPoint y ]
    abs [ ^x abs @ y abs ]
    negated [ ^x negated @ y negated ]
    adaptToNumber: aNumber andSend: selector [ ^aNumber asPoint perform: selector with: self ]

    "Comparing. An ordering holds when it holds for both coordinates."

    = anObject [ ^anObject class == self class and: [x = anObject x and: [y = anObject y]] ]
    hash [ ^x hash mixHash: y hash ]
    < aPoint [ ^x < aPoint x and: [y < aPoint y] ]
    > aPoint [ ^x > aPoint x and: [y > aPoint y] ]
    <= aPoint [ ^x <= aPoint x and: [y <= aPoint y] ]
    >= aPoint [ ^x >= aPoint x and: [y >= aPoint y] ]
    max: aPoint [ ^(x max: aPoint x) @ (y max: aPoint y) ]
    min: aPoint [ ^(x min: aPoint x) @ (y min: aPoint y) ]

    "As a vector"

    r [ ^(self dotProduct: self) sqrt ]
    arcTan [ ^y arcTan: x ]
    dist: aPoint [ ^(self - aPoint) r ]
    dotProduct: aPoint [ ^x * aPoint x + (y * aPoint y) ]
    transpose [ ^y @ x ]

    normal [
        "The unit vector a quarter turn from the receiver."
        ^(y negated @ x) / self r
    ]

    "Rounding"

    rounded [ ^x rounded @ y rounded ]
    truncated [ ^x truncated @ y truncated ]
    grid: aPoint [ ^(x roundTo: aPoint asPoint x) @ (y roundTo: aPoint asPoint y) ]
    truncatedGrid: aPoint [ ^(x truncateTo: aPoint asPoint x) @ (y truncateTo: aPoint asPoint y) ]
    truncateTo: grid [ ^self truncatedGrid: grid ]

    "Converting"

    isPoint [ ^true ]
    asPoint [ ^self ]
    asRectangle [ ^self corner: self copy ]
    corner: aPoint [ ^Rectangle origin: self corner: aPoint ]
    extent: aPoint [ ^Rectangle origin: self extent: aPoint ]

    printOn: aStream [ aStream print: x; nextPut: $@; print: y ]
    storeOn: aStream [ aStream nextPut: $(; store: x; nextPutAll: ' @ '; store: y; nextPut: $) ]
]
