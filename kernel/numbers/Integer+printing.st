Integer extend [
    printOn: aStream [ aStream nextPutAll: (self printString: 10) ]
    printString [ ^self printString: 10 ]
    displayString [ ^self printString ]
    printOn: aStream base: base [ aStream nextPutAll: (self printString: base) ]

    printString: base [
        "The digits alone: 255 printString: 16 is 'FF'."
        <primitive: 'integer.digits'>
        ^ArgumentOutOfRange signalOn: base mustBeBetween: 2 and: 36
    ]

    printStringRadix: base [
        "The digits after their radix: '16rFF'."
        ^base printString , 'r' , (self printString: base)
    ]

    radix: base [ ^self printStringRadix: base ]
    displayString: base [ ^self printString: base ]
    storeOn: aStream [ self printOn: aStream ]
    storeOn: aStream base: base [ aStream nextPutAll: (self printStringRadix: base) ]
    storeString: base [ ^self printStringRadix: base ]

    printPaddedWith: pad to: width [ ^self printPaddedWith: pad to: width base: 10 ]

    printPaddedWith: pad to: width base: base [
        "The padding goes between the sign and the digits."
        | digits |
        self < 0 ifTrue: [^'-' , (self negated printPaddedWith: pad to: width - 1 base: base)].
        digits := self printString: base.
        ^(String new: (width - digits size max: 0) withAll: pad) , digits
    ]

    printOn: aStream paddedWith: pad to: width [
        aStream nextPutAll: (self printPaddedWith: pad to: width)
    ]

    printOn: aStream paddedWith: pad to: width base: base [
        aStream nextPutAll: (self printPaddedWith: pad to: width base: base)
    ]
]
