Magnitude subclass: Radian [
    | value |
    <comment: 'An angle, kept between 0 and two pi. A number makes one with #radians.'>
    <dialect: #little>

    new [ value := 0.0 ]
    new: aNumber [ value := aNumber asFloat \\ 2 pi ]

    + aRadian [ ^(value + (self privateValueOf: aRadian)) radians ]
    - aRadian [ ^(value - (self privateValueOf: aRadian)) radians ]
    * aNumber [ ^(value * aNumber) radians ]
    / aNumber [ ^(value / aNumber) radians ]
    < aRadian [ ^value < (self privateValueOf: aRadian) ]

    asFloat [ ^value ]
    sin [ ^value sin ]
    cos [ ^value cos ]
    tan [ ^value tan ]
    printString [ ^value printString , ' radians' ]

    privateValueOf: aRadian [
        <category: 'private'>
        (aRadian isKindOf: Radian) ifFalse: [^WrongClass signalOn: aRadian mustBe: Radian].
        ^aRadian asFloat
    ]
]
