Object subclass: Color [
    | red green blue |
    <comment: 'A colour for text and views, by its shares of red, green and blue from 0 to 1.'>

    Color class >> r: red g: green b: blue [ ^self basicNew setRed: red green: green blue: blue ]

    Color class >> red: red green: green blue: blue [
        "In percent."
        ^self r: red / 100 g: green / 100 b: blue / 100
    ]

    Color class >> black [ ^self r: 0 g: 0 b: 0 ]

    Color class >> white [ ^self r: 1 g: 1 b: 1 ]

    Color class >> gray [ ^self r: 0.5 g: 0.5 b: 0.5 ]

    Color class >> red [ ^self r: 1 g: 0 b: 0 ]

    Color class >> green [ ^self r: 0 g: 1 b: 0 ]

    Color class >> blue [ ^self r: 0 g: 0 b: 1 ]

    Color class >> yellow [ ^self r: 1 g: 1 b: 0 ]

    Color class >> orange [ ^self r: 1 g: 0.6 b: 0 ]

    asHexString [ ^({red. green. blue} collect: [:each | (((each min: 1) max: 0) * 255) rounded] as: ByteArray) hex ]

    = other [ ^self class == other class and: [self asHexString = other asHexString] ]

    hash [ ^self asHexString hash ]

    printOn: aStream [ aStream << 'Color r: ' << red << ' g: ' << green << ' b: ' << blue ]

    setRed: r green: g blue: b [
        <category: 'private'>
        red := r.
        green := g.
        blue := b
    ]
]
