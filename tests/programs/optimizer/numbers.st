"Numbers change kind in the middle of hot loops."

Object subclass: Loops [
    overflow [ | n | n := 9007199254730000. 20000 timesRepeat: [n := n + 1]. ^n ]
    underflow [ | n | n := -9007199254730000. 20000 timesRepeat: [n := n - 1]. ^n ]
    product [ | n | 1 to: 10000 do: [:i | n := i * i * i * i]. ^n ]
    becomesFloat [ | n | n := 0. 1 to: 10000 do: [:i | n := n + (i > 9000 ifTrue: [0.5] ifFalse: [1])]. ^n ]
    becomesFraction [ | n | n := 0. 1 to: 10000 do: [:i | n := n + (6 / (i = 9999 ifTrue: [4] ifFalse: [3]))]. ^n ]
    wholeFloats [ | n | n := 0.5. 9999 timesRepeat: [n := n + 0.5]. ^n ]
    negativeZero [ | n | 1 to: 10000 do: [:i | n := {0 * i negated. i negated \\ i. i negated rem: i. 0 // i negated}]. ^n collect: [:each | each asFloat] ]
    swapping [ | a b t | a := 1. b := 2.5. 10001 timesRepeat: [t := a. a := b. b := t]. ^{a. b} ]
    dividing [ | n | n := 0. 9999 to: 0 by: -1 do: [:i | n := n + ([7 // i] on: ZeroDivide do: [:e | e return: 100])]. ^n ]
    wideBits [ | n | n := 0. 1 to: 10000 do: [:i | n := (n bitXor: (i bitShift: 33)) bitOr: (i negated bitAnd: 16rF00000001)]. ^n ]
]

Loops new overflow printNl. "=> 9007199254750000"
Loops new underflow printNl. "=> -9007199254750000"
Loops new product printNl. "=> 10000000000000000"
Loops new becomesFloat printNl. "=> 9500.0"
Loops new becomesFraction printNl. "=> 39999/2"
Loops new wholeFloats printNl. "=> 5000.0"
Loops new negativeZero printNl. "=> (0.0 0.0 0.0 0.0 )"
Loops new swapping printNl. "=> (2.5 1 )"
Loops new dividing printNl. "=> 116"
Loops new wideBits printNl. "=> 85963770429441"
