BlockClosure extend [
    isBlock [ ^true ]
    argumentCount [ ^self numArgs ]
    fixTemps [ ^self ]

    outerContext [
        "The context in which the receiver was made. It is dead unless it is on the stack of the running process."
        ^self privateOuterContext: false from: nil
    ]

    home [ ^self privateOuterContext: true from: nil ]
    receiver [ ^self home receiver ]
    method [ ^self home method ]

    numTemps [
        <primitive: 'block.numTemps'>
    ]

    hasMethodReturn [
        <primitive: 'block.hasMethodReturn'>
    ]

    sourceString [
        <primitive: 'block.source'>
    ]

    privateOuterContext: ofMethod from: aContext [
        <primitive: 'context.outer'>
        <category: 'private'>
    ]
]
