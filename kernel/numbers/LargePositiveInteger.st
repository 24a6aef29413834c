LargeInteger subclass: LargePositiveInteger [
    <comment: 'An integer above the greatest SmallInteger. Its roots and logarithms work beyond the range of Float.'>
    <category: 'Kernel-Numbers'>

    sqrt [ ^self privateExcessBits = 0 ifTrue: [super sqrt] ifFalse: [self sqrtFloor asFloat] ]
    ln [ ^self privateLeadingBits ln + (self privateExcessBits * 2 ln) ]
    log [ ^self privateLeadingBits log + (self privateExcessBits * 2 log) ]
    log2 [ ^self privateLeadingBits log2 + self privateExcessBits ]

    privateExcessBits [
        <category: 'private'>
        ^self highBit - 1023 max: 0
    ]

    privateLeadingBits [
        <category: 'private'>
        ^(self bitShift: self privateExcessBits negated) asFloat
    ]
]
