"Powers, logarithms and trigonometry. What has no exact answer is worked out as a Float."

Number extend [
    sqrt [ ^self asFloat sqrt ]
    exp [ ^self asFloat exp ]
    ln [ ^self asFloat ln ]

    log [
        "The logarithm to base ten."
        ^self asFloat log
    ]

    log: base [
        base = 10 ifTrue: [^self log].
        base = 2 ifTrue: [^self log2].
        ^self ln / base ln
    ]

    log2 [ ^self asFloat log2 ]
    estimatedLog [ ^(self abs floorLog: 10) + 1 ]

    floorLog: base [
        "The greatest n for which (base raisedTo: n) is no more than the receiver."
        | power |
        self > 0 ifFalse: [^self arithmeticError: 'the logarithm of a number that is not positive'].
        base > 1 ifFalse: [^self arithmeticError: 'the base of a logarithm must be greater than 1'].
        power := (self log: base) floor.
        (base raisedTo: power) > self ifTrue: [^power - 1].
        ^(base raisedTo: power + 1) <= self ifTrue: [power + 1] ifFalse: [power]
    ]

    ceilingLog: base [
        | power |
        power := self floorLog: base.
        ^(base raisedTo: power) < self ifTrue: [power + 1] ifFalse: [power]
    ]

    raisedTo: aNumber [
        aNumber isInteger ifTrue: [^self raisedToInteger: aNumber].
        (self < 0 and: [aNumber fractionPart ~= 0])
            ifTrue: [^self arithmeticError: 'a negative number has no real power that is not whole'].
        (self = 0 and: [aNumber < 0]) ifTrue: [^1 zeroDivide].
        ^self asFloat privateRaisedTo: aNumber asFloat
    ]

    raisedToInteger: anInteger [
        | result square rest |
        anInteger isInteger ifFalse: [^WrongClass signalOn: anInteger mustBe: Integer].
        anInteger < 0 ifTrue: [^(self raisedToInteger: anInteger negated) reciprocal].
        result := self unity.
        square := self.
        rest := anInteger.
        [rest odd ifTrue: [result := result * square].
        (rest := rest bitShift: -1) > 0] whileTrue: [square := square * square].
        ^result
    ]

    sin [ ^self asFloat sin ]
    cos [ ^self asFloat cos ]
    tan [ ^self asFloat tan ]
    arcSin [ ^self asFloat arcSin ]
    arcCos [ ^self asFloat arcCos ]
    arcTan [ ^self asFloat arcTan ]
    sinh [ ^self asFloat sinh ]
    cosh [ ^self asFloat cosh ]
    tanh [ ^self asFloat tanh ]
    arcSinh [ ^self asFloat arcSinh ]
    arcCosh [ ^self asFloat arcCosh ]
    arcTanh [ ^self asFloat arcTanh ]

    arcTan: x [
        "The angle of the point whose y is the receiver, from -pi to pi."
        ^self asFloat privateArcTan: x asFloat
    ]

    degreesToRadians [ ^self * Float pi / 180 ]
    radiansToDegrees [ ^self * 180 / Float pi ]
]
