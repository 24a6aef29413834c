Magnitude subclass: Number [
    <comment: 'The arithmetic that all numbers share. An argument of another kind is asked to #adaptToNumber:andSend:.
A number does that by converting whichever has the lower #generality with the other''s #coerce:, and trying again.'>
    <category: 'Kernel-Numbers'>

    Number class >> coerce: aNumber [ ^self subclassResponsibility ]
    Number class >> isImmediate [ ^true ]

    "Arithmetic"

    + aNumber [ ^self subclassResponsibility ]
    - aNumber [ ^self subclassResponsibility ]
    * aNumber [ ^self subclassResponsibility ]
    / aNumber [ ^self subclassResponsibility ]

    // aNumber [
        "The quotient, rounded towards negative infinity."
        ^aNumber = 0 ifTrue: [self zeroDivide] ifFalse: [(self / aNumber) floor]
    ]

    \\ aNumber [
        "What #// leaves over. It has the sign of aNumber."
        ^aNumber = 0 ifTrue: [self zeroDivide] ifFalse: [self - (self // aNumber * aNumber)]
    ]

    quo: aNumber [
        "The quotient, rounded towards zero."
        ^aNumber = 0 ifTrue: [self zeroDivide] ifFalse: [(self / aNumber) truncated]
    ]

    rem: aNumber [
        "What #quo: leaves over. It has the sign of the receiver."
        ^aNumber = 0 ifTrue: [self zeroDivide] ifFalse: [self - ((self quo: aNumber) * aNumber)]
    ]

    negated [ ^self zero - self ]
    abs [ ^self < 0 ifTrue: [self negated] ifFalse: [self] ]
    reciprocal [ ^self unity / self ]
    squared [ ^self * self ]
    positiveDifference: aNumber [ ^self > aNumber ifTrue: [self - aNumber] ifFalse: [self zero] ]
    withSignOf: aNumber [ ^self negative = aNumber negative ifTrue: [self] ifFalse: [self negated] ]

    "Mixed arithmetic"

    generality [ ^self subclassResponsibility ]
    coerce: aNumber [ ^self class coerce: aNumber ]
    zero [ ^self coerce: 0 ]
    unity [ ^self coerce: 1 ]

    retry: selector coercing: anObject [
        self isInteger ifTrue: [^anObject adaptToInteger: self andSend: selector].
        self isFloat ifTrue: [^anObject adaptToFloat: self andSend: selector].
        self isFraction ifTrue: [^anObject adaptToFraction: self andSend: selector].
        ^anObject adaptToNumber: self andSend: selector
    ]

    adaptToNumber: receiver andSend: selector [
        receiver generality < self generality ifTrue: [^(self coerce: receiver) perform: selector with: self].
        receiver generality > self generality ifTrue: [^receiver perform: selector with: (receiver coerce: self)].
        ^self retryError
    ]

    retrySumCoercing: aNumber [ ^self retry: #+ coercing: aNumber ]
    retryDifferenceCoercing: aNumber [ ^self retry: #- coercing: aNumber ]
    retryMultiplicationCoercing: aNumber [ ^self retry: #* coercing: aNumber ]
    retryDivisionCoercing: aNumber [ ^self retry: #/ coercing: aNumber ]
    retryRelationalOp: selector coercing: aNumber [ ^self retry: selector coercing: aNumber ]
    retryEqualityCoercing: anObject [ ^anObject isNumber and: [self retry: #= coercing: anObject] ]
    retryInequalityCoercing: anObject [ ^(self retryEqualityCoercing: anObject) not ]

    "Errors"

    retryError [ ^self arithmeticError: 'cannot combine two kinds of number that have the same generality' ]
    arithmeticError: aString [ ^ArithmeticError signal: aString ]
    zeroDivide [ ^ZeroDivide signalWithDividend: self ]

    "Testing"

    isNumber [ ^true ]
    isRational [ ^false ]
    isExact [ ^true ]
    isFinite [ ^true ]
    isInfinite [ ^false ]
    isNaN [ ^false ]
    isZero [ ^self = 0 ]
    even [ ^self truncated even ]
    odd [ ^self truncated odd ]
    negative [ ^self < 0 ]
    positive [ ^self >= 0 ]
    strictlyPositive [ ^self > 0 ]

    sign [
        self > 0 ifTrue: [^1].
        ^self < 0 ifTrue: [-1] ifFalse: [0]
    ]

    closeTo: aNumber [
        "Whether the two agree to about four digits."
        aNumber isNumber ifFalse: [^false].
        self = aNumber ifTrue: [^true].
        (self = 0 or: [aNumber = 0]) ifTrue: [^(self - aNumber) abs < Float defaultComparisonPrecision].
        ^(self - aNumber) abs / (self abs max: aNumber abs) < Float defaultComparisonPrecision
    ]

    "Rounding"

    truncated [ ^self subclassResponsibility ]

    floor [
        | whole |
        whole := self truncated.
        ^whole > self ifTrue: [whole - 1] ifFalse: [whole]
    ]

    ceiling [
        | whole |
        whole := self truncated.
        ^whole < self ifTrue: [whole + 1] ifFalse: [whole]
    ]

    rounded [
        "The nearest integer. A half goes away from zero."
        ^(self + (self sign / 2)) truncated
    ]

    roundTo: quantum [ ^(self / quantum) rounded * quantum * self unity ]
    truncateTo: quantum [ ^(self quo: quantum) * quantum * self unity ]
    integerPart [ ^self truncated ]
    fractionPart [ ^self - self integerPart ]

    "Converting"

    asNumber [ ^self ]
    asString [ ^self displayString ]
    asInteger [ ^self truncated ]
    asFloat [ ^self asFloatD ]
    asFloatE [ ^self asFloat ]
    asFloatQ [ ^self asFloat ]
    asFraction [ ^self subclassResponsibility ]
    asExactFraction [ ^self asFraction ]
    asScaledDecimal: scale [ ^ScaledDecimal newFromNumber: self scale: scale ]

    asFloatD [
        "A subclass defines either this or #asFloat."
        ^(self class whichClassIncludesSelector: #asFloat) == Number
            ifTrue: [self subclassResponsibility]
            ifFalse: [self asFloat]
    ]

    shallowCopy [ ^self ]
    deepCopy [ ^self ]

    "Intervals"

    to: stop [ ^Interval from: self to: stop by: 1 ]
    to: stop by: step [ ^Interval from: self to: stop by: step ]
    to: stop collect: aBlock [ ^(self to: stop) collect: aBlock ]
    to: stop by: step collect: aBlock [ ^(self to: stop by: step) collect: aBlock ]

    to: stop do: aBlock [
        | each |
        each := self.
        [each <= stop] whileTrue: [
            aBlock value: each.
            each := each + 1]
    ]

    to: stop by: step do: aBlock [
        | each |
        step = 0 ifTrue: [^InvalidArgument signalOn: step reason: 'the step must not be zero'].
        each := self.
        [step > 0 ifTrue: [each <= stop] ifFalse: [each >= stop]] whileTrue: [
            aBlock value: each.
            each := each + step]
    ]
]
