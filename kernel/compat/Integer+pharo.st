"What Pharo, Squeak and Smalltalk/X programs send to integers."

Integer class extend [
    maxVal [ ^self largest ]
    minVal [ ^self smallest ]

    primesUpTo: limit [
        "The primes up to and including limit, by the sieve of Eratosthenes."
        | isStruck primes |
        isStruck := ByteArray new: (limit max: 0).
        primes := OrderedCollection new.
        2 to: limit do: [:each |
            (isStruck at: each) = 0 ifTrue: [
                primes add: each.
                each * each to: limit by: each do: [:multiple | isStruck at: multiple put: 1]]].
        ^primes asArray
    ]

    primesUpTo: limit do: aBlock [ (self primesUpTo: limit) do: aBlock ]
]

Integer extend [
    "Bits"

    << count [ ^self bitShift: count ]
    >> count [ ^self bitShift: 0 - count ]
    & anInteger [ ^self bitAnd: anInteger ]
    | anInteger [ ^self bitOr: anInteger ]
    bitInvert32 [ ^self bitXor: 16rFFFFFFFF ]
    bitCount [ ^(self abs printString: 2) occurrencesOf: $1 ]
    byteAt: index [ ^self digitAt: index ]
    isPowerOfTwo [ ^self > 0 and: [self noMask: self - 1] ]
    asLargerPowerOfTwo [ ^1 bitShift: (self - 1 max: 0) highBit ]

    asByteArray [ ^self asByteArrayOfSize: self digitLength ]

    asByteArrayOfSize: size [
        "The magnitude, the most significant byte first."
        size < self digitLength
            ifTrue: [^InvalidArgument signalOn: size reason: 'too few bytes for ' , self printString].
        ^((size to: 1 by: -1) collect: [:index | self digitAt: index]) asByteArray
    ]

    "Number theory"

    isPerfectSquare [ ^self >= 0 and: [self sqrtFloor squared = self] ]
    take: count [ ^self binomial: count ]
    numberOfCombinationsTaken: count [ ^self binomial: count ]
    atRandom [ ^self atRandom: Random source ]
    atRandom: aRandom [ ^aRandom between: 1 and: self ]

    raisedTo: exponent modulo: modulus [
        | result |
        exponent < 0 ifTrue: [^(self reciprocalModulo: modulus) raisedTo: exponent negated modulo: modulus].
        result := 1 \\ modulus.
        exponent highBit to: 1 by: -1 do: [:index |
            result := result squared \\ modulus.
            (exponent isBitSet: index) ifTrue: [result := result * self \\ modulus]].
        ^result
    ]

    reciprocalModulo: modulus [
        "By the extended Euclidean algorithm."
        | rest lastRest factor lastFactor |
        lastRest := modulus. rest := self \\ modulus.
        lastFactor := 0. factor := 1.
        [rest = 0] whileFalse: [
            | next |
            next := lastFactor - (lastRest // rest * factor). lastFactor := factor. factor := next.
            next := lastRest \\ rest. lastRest := rest. rest := next].
        lastRest = 1 ifFalse: [^self arithmeticError: 'no inverse exists for that modulus'].
        ^lastFactor \\ modulus
    ]

    isPrime [
        "Trial division, then the Miller-Rabin test. These witnesses decide every number below 10^24; beyond that a
        composite number would have to be built to pass."
        | witnesses |
        self < 2 ifTrue: [^false].
        witnesses := #(2 3 5 7 11 13 17 19 23 29 31 37 41).
        witnesses do: [:each | self \\ each = 0 ifTrue: [^self = each]].
        self > 1000000000 ifTrue: [^witnesses allSatisfy: [:each | self privateIsProbablePrimeTo: each]].
        43 to: self sqrt floor by: 2 do: [:each | self \\ each = 0 ifTrue: [^false]].
        ^true
    ]

    isProbablyPrime [ ^self isPrime ]

    privateIsProbablePrimeTo: witness [
        <category: 'private'>
        | twos power |
        twos := (self - 1) lowBit - 1.
        power := witness raisedTo: (self - 1 bitShift: twos negated) modulo: self.
        power = 1 ifTrue: [^true].
        twos timesRepeat: [
            power = (self - 1) ifTrue: [^true].
            power := power squared \\ self].
        ^false
    ]

    "Digits"

    numberOfDigits [ ^self numberOfDigitsInBase: 10 ]
    decimalDigitLength [ ^self numberOfDigits ]
    numberOfDigitsInBase: base [ ^(self abs printString: base) size ]
    decimalDigitAt: index [ ^self abs // (10 raisedTo: index - 1) \\ 10 ]
    digitSum [ ^self abs printString inject: 0 into: [:sum :each | sum + each digitValue] ]
    asCharacterDigit [ ^Character digitValue: self ]

    "Printing"

    hex [ ^self printStringRadix: 16 ]
    printStringHex [ ^self printString: 16 ]
    asHexString [ ^self printString: 16 ]
    hexPrintString [ ^self printString: 16 ]
    printStringBase: base [ ^self printString: base ]
    storeStringBase: base [ ^self storeString: base ]
    printStringPadded: width [ ^self printPaddedWith: $0 to: width ]
    printString: base paddedWith: pad to: width [ ^self printPaddedWith: pad to: width base: base ]
    printString: base nDigits: width [ ^self printPaddedWith: $0 to: width base: base ]
    printOn: aStream base: base nDigits: width [ aStream nextPutAll: (self printString: base nDigits: width) ]

    printStringBase: base length: width padded: withZeros [
        | text |
        withZeros ifTrue: [^self printString: base nDigits: width].
        text := self printString: base.
        ^(String new: (width - text size max: 0) withAll: Character space) , text
    ]

    printOn: aStream base: base length: width padded: withZeros [
        aStream nextPutAll: (self printStringBase: base length: width padded: withZeros)
    ]

    printStringWithCommas [ ^self asStringWithCommas ]
    romanString [ ^self printStringRoman ]
    storeStringHex [ ^self storeStringBase: 16 ]

    printStringLength: width padded: withZeros [
        ^self printPaddedWith: (withZeros ifTrue: [$0] ifFalse: [$ ]) to: width
    ]

    benchFib [
        "The number of sends that this takes."
        ^self < 2 ifTrue: [1] ifFalse: [(self - 1) benchFib + (self - 2) benchFib + 1]
    ]

    asStringWithCommas [
        | digits stream |
        digits := self abs printString.
        stream := WriteStream on: String new.
        self < 0 ifTrue: [stream nextPut: $-].
        digits keysAndValuesDo: [:index :each |
            (index > 1 and: [digits size - index \\ 3 = 2]) ifTrue: [stream nextPut: $,].
            stream nextPut: each].
        ^stream contents
    ]

    printStringRoman [
        | stream rest |
        stream := WriteStream on: String new.
        self < 0 ifTrue: [stream nextPut: $-].
        rest := self abs.
        #(1000 900 500 400 100 90 50 40 10 9 5 4 1)
            with: #('M' 'CM' 'D' 'CD' 'C' 'XC' 'L' 'XL' 'X' 'IX' 'V' 'IV' 'I')
            do: [:worth :letters |
                rest // worth timesRepeat: [stream nextPutAll: letters].
                rest := rest \\ worth].
        ^stream contents
    ]

    asWords [
        "In English: 'one hundred twenty-three'."
        self < 0 ifTrue: [^'negative ' , self negated asWords].
        self < 20 ifTrue: [
            ^(#(zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
                seventeen eighteen nineteen) at: self + 1) asString].
        self < 100 ifTrue: [
            ^(#(twenty thirty forty fifty sixty seventy eighty ninety) at: self // 10 - 1) asString
                , (self \\ 10 privateWordsAfter: '-')].
        self < 1000 ifTrue: [^(self // 100) asWords , ' hundred' , (self \\ 100 privateWordsAfter: ' ')].
        ^self privateWordsInGroup: ((self floorLog: 1000) min: 6)
    ]

    privateWordsInGroup: index [
        <category: 'private'>
        | unit |
        unit := 1000 raisedTo: index.
        ^(self // unit) asWords , ' ' , (#(thousand million billion trillion quadrillion quintillion) at: index)
            , (self \\ unit privateWordsAfter: ', ')
    ]

    privateWordsAfter: separator [
        <category: 'private'>
        ^self = 0 ifTrue: [''] ifFalse: [separator , self asWords]
    ]
]
