"Integers grow and shrink by themselves."
(SmallInteger largest + 1) printNl. "=> 9007199254740992"
(SmallInteger largest + 1) class printNl. "=> LargePositiveInteger"
(SmallInteger smallest - 1) class printNl. "=> LargeNegativeInteger"
(SmallInteger largest + 1 - 1) class printNl. "=> SmallInteger"
(94906267 * 94906267) printNl. "=> 9007199515875289"
25 factorial printNl. "=> 15511210043330985984000000"
(1000 factorial / 999 factorial) printNl. "=> 1000"
{0 * -1. 0 / -5. -4 \\ 2. -1 quo: 2. -4 rem: 2} printNl. "=> (0 0 0 0 0 )"
{-7 // 2. -7 \\ 2. -7 quo: 2. -7 rem: 2. 7 \\ -2} printNl. "=> (-4 1 -3 -1 -1 )"
{12 gcd: -18. 4 lcm: 6. 52 binomial: 5. 13 alignTo: 8. 99 sqrtFloor} printNl. "=> (6 12 2598960 16 9 )"
{2 raisedTo: 10. 2 raisedTo: -2. 0 raisedTo: 0. -1 raisedTo: 10 ** 30. 4 raisedTo: 0.5} printNl. "=> (1024 1/4 1 1 2.0 )"
{1000 floorLog: 10. 999 floorLog: 10. 1001 ceilingLog: 10. 10 ** 400 floorLog: 10} printNl. "=> (3 2 4 400 )"
{1000 log: 10. 8 log: 2. (10 ** 400) log rounded. (10 ** 400) sqrt} printNl. "=> (3.0 3.0 400 1.0e200 )"

"Bits"
{12 bitAnd: 10. 12 bitOr: 3. 12 bitXor: 10. 5 bitInvert. 1 bitShift: 64. -1 bitShift: -200} printNl.
"=> (8 15 6 -6 18446744073709551616 -1 )"
{255 highBit. 12 lowBit. 5 bitAt: 3. 5 setBit: 2. 5 clearBit: 1. 16r1234 digitAt: 2} printNl. "=> (8 3 1 7 4 18 )"

"Fractions"
{1/3 + (1/6). (1/3) - (1/3). 2/3 * (3/2). (1/2) / (1/4). 3 - (1/2). 6 / -4} printNl. "=> (1/2 0 1 2 5/2 -3/2 )"
{(7/2) floor. (-7/2) ceiling. (-7/2) rounded. (7/2) fractionPart. (7/2) \\ 2. (2/3) raisedTo: -2} printNl.
"=> (3 -3 -4 1/2 3/2 9/4 )"
{1/3 < (1/2). 1 > (1/2). 1/2 = 0.5. 1/2 = 'half'. 1/2 + 0.25} printNl. "=> (true true true false 0.75 )"
((10 ** 400 + 1) / (10 ** 399)) asFloat printNl. "=> 10.0"

"Floats"
{1.5 + 1.5. 2 * 0.5. 0.1 + 0.2. 0.0 negated. 7.5 // 2. 7.5 \\ 2} printNl. "=> (3.0 1.0 0.30000000000000004 -0.0 3 1.5 )"
{2.5 rounded. -2.5 rounded. 0.49999999999999994 rounded. -0.5 truncated. 3.7 asInteger. 1e20 floor} printNl.
"=> (3 -3 0 0 3 100000000000000000000 )"
{17.3 roundTo: 5. 17 truncateTo: 5. [0.0 raisedTo: -2] on: ZeroDivide do: [:error | #refused]} printNl. "=> (15.0 15 #refused )"
{1e15. 1e16. 1.5e-7. 1e-16. Float fmax. Float fmin} printNl.
"=> (1000000000000000.0 1.0e16 0.00000015 1.0e-16 1.7976931348623157e308 5.0e-324 )"
{Float infinity. Float negativeInfinity. -1 sqrt. Float nan = Float nan. Float nan < 1} printNl.
"=> (Inf -Inf NaN false false )"
{0.1 asFraction. 0.375 asExactFraction. 8.0 exponent. 1.0 successor - 1 = Float epsilon} printNl. "=> (1/10 3/8 3 true )"
{Float nan max: 1. 1.0 min: Float nan. 0.0 negated max: 0.0. 0.0 min: 0.0 negated. Float fromBytes: #[63 244 0 0 0 0 0 0]} printNl.
"=> (NaN NaN 0.0 -0.0 1.25 )"
{0.0 negated negative. 0.0 positive. Float nan positive. 3 withSignOf: -1.5. 2.5 withSignOf: -1} printNl.
"=> (true true false -3 -2.5 )"
(9007199254740993 = 9007199254740992.0) printNl. "=> false"

"Equal numbers hash alike."
(Set withAll: {1. 1.0. 1.00s2. 1/2. 0.5. 0.5s1. 2 ** 80. (2 ** 80) asFloat. 0. 0.0 negated}) size printNl. "=> 4"

"Scaled decimals"
{3.14s2 * 2. 1.5s1 + 0.25s2. 1s2 / 3. 1s2 / 3 * 3. -2 / 3s2. 0.5s1 + 0.25} printNl.
"=> (6.28s2 1.75s2 0.33s2 1.00s2 -0.66s2 0.75 )"
(0.29 asScaledDecimal: 2) displayNl. "=> 0.29"
(1s2 / 3 = 0.33s2) printNl. "=> true"

"Loops that are real sends"
show := [:each | Transcript print: each; show: ';'].
1 to: 3 do: show. 1 to: 0 by: -1/2 do: show. 2 timesRepeat: [show value: 0] yourself.
Transcript showCr: ''. "=> 1;2;3;1;1/2;0;0;0;"

"Printing and reading"
{255 printString: 16. -255 printStringRadix: 16. 7 printPaddedWith: $0 to: 3. -7 printPaddedWith: $0 to: 3} printNl.
"=> ('FF' '16r-FF' '007' '-07' )"
{(1/2) storeString. Float nan storeString. (1s2 / 3) storeString} printNl.
"=> ('(Fraction numerator: 1 denominator: 2)' 'Float nan' '(1/3 asScaledDecimal: 2)' )"
(#('42' ' -3.5 ' '.5' '1e3' '2.5e-2' '16rFF' '1.50s2' '12abc' '3.' '1e' 'abc' '' '-' '1e999999999999') collect: [:each | each asNumber])
    printNl.
"=> (42 -3.5 0.5 1000.0 0.025 255 1.50s2 12 3 1 nil nil nil Inf )"
{'3.9' asInteger. Number readFrom: 'x'. Number readFrom: 'ff' radix: 16. Number fromString: '1x' ifFail: [#no]} printNl.
"=> (3 0 255 #no )"
stream := ReadStream on: '12e-x'.
{Number readFrom: stream. stream upToEnd} printNl. "=> (12 'e-x' )"

"Errors"
failure := [:block | (block on: Error do: [:error | error class name , ': ' , error messageText]) displayNl].
({[1 / 0]. [1 // 0]. [1 \\ 0]. [1.5 / 0.0]. [(1/2) / 0]. [10 ** 30 rem: 0]. [1s2 / 0]}
    collect: [:each | each on: ZeroDivide do: [:error | error dividend]]) printNl.
"=> (1 1 1 1.5 1/2 1000000000000000000000000000000 1.00s2 )"
([(1 / 0) + 1] on: ZeroDivide do: [:error | error resume: 5]) printNl. "=> 6"
failure value: [3 + nil]. "=> MessageNotUnderstood: the argument of #+ must be a number, not nil"
failure value: [2 raisedTo: 10 ** 12]. "=> ArithmeticError: the result is too large: an integer can have 1073741824 bits"
failure value: [1 bitShift: 10 ** 30]. "=> ArithmeticError: the result is too large: an integer can have 1073741824 bits"
failure value: [-1 factorial]. "=> ArithmeticError: factorial of a negative number"
failure value: [Float nan rounded]. "=> ArithmeticError: NaN has no exact value"
failure value: [1 to: 2 by: 0 do: show]. "=> InvalidArgument: Invalid argument 0: the step must not be zero"

"A new kind of number joins in through #generality and #coerce:."
Number subclass: Tagged [
    | amount |
    amount [ ^amount ]
    amount: aNumber [ amount := aNumber ]
    generality [ ^1000 ]
    coerce: aNumber [ ^Tagged new amount: aNumber ]
    + aNumber [ ^aNumber generality = 1000 ifTrue: [self coerce: amount + aNumber amount] ifFalse: [self retrySumCoercing: aNumber] ]
]
(1/2 + (Tagged new amount: 2) + 1) amount printNl. "=> 7/2"

"Or through the hooks that Pharo's numbers use."
Number subclass: Boxed [
    adaptToInteger: anInteger andSend: selector [ ^#integer -> selector ]
    adaptToFloat: aFloat andSend: selector [ ^#float -> selector ]
    adaptToNumber: aNumber andSend: selector [ ^#other -> selector ]
]
{1 + Boxed new. 1.5 < Boxed new. 1/2 * Boxed new} printNl. "=> (#integer->#+ #float->#< #other->#* )"

"Other dialects"
{3.14159 round: 2. 2.5 printShowingDecimalPlaces: 2. -0.004 printShowingDecimalPlaces: 2. 17 roundUpTo: 5. 27 cbrt} printNl.
"=> (3.14 '2.50' '0.00' 20 3 )"
{(1 to: 30) select: [:each | each isPrime]. (2 ** 61 - 1) isPrime. 3215031751 isPrime. 1849 isPrime} printNl.
"=> ((2 3 5 7 11 13 17 19 23 29 ) true false false )"
{Integer primesUpTo: 11. 4 raisedTo: 13 modulo: 497. 3 reciprocalModulo: 11. 1 << 4. 255 >> 4. 1234 digitSum} printNl.
"=> ((2 3 5 7 11 ) 445 4 16 15 10 )"
{1994 printStringRoman. -1234567 asStringWithCommas. 1021 asWords. 255 hex} printNl.
"=> ('MCMXCIV' '-1,234,567' 'one thousand, twenty-one' '16rFF' )"

"Random numbers"
((Random seed: 7) next: 50) = ((Random seed: 7) next: 50) ifTrue: ['repeats' displayNl]. "=> repeats"
((Random seed: 7) next = (Random seed: 8) next) printNl. "=> false"
(Random new next = Random new next) printNl. "=> false"
random := Random seed: 1.
((1 to: 200) collect: [:each | random between: -1 and: 2]) asSet asSortedCollection asArray printNl. "=> (-1 0 1 2 )"
((random next: 200) allSatisfy: [:each | each isFloat and: [each >= 0 and: [each < 1]]]) printNl. "=> true"
((random chiSquare: 5000 range: 100) between: 60 and: 145) printNl. "=> true"
((random nextLimit: 10 ** 40) between: 10 ** 35 and: 10 ** 40) printNl. "=> true"

"Points and rectangles"
{(1 @ 2) + 3. 2 * (1 @ 2). (1 @ 2) - (3 @ 1). (0 @ 0) dist: 3 @ 4. (7 @ 8) grid: 5 @ 5. (1 @ 5) max: 3 @ 2} printNl.
"=> (4@5 2@4 -2@1 5.0 5@10 3@5 )"
(Set withAll: {1 @ 2. 1 @ 2. 2 @ 1}) size printNl. "=> 2"
box := 0 @ 0 extent: 9 @ 9.
{box center. box containsPoint: 9 @ 9. box intersect: (5 @ 5 corner: 20 @ 7). box intersect: (9 @ 9 corner: 20 @ 20)} printNl.
"=> (9/2@9/2 false 5@5 corner: 9@7 nil )"
{box insetBy: 1. box expandBy: 1 @ 2. box translatedToBeWithin: (2 @ -20 corner: 20 @ 5)} printNl.
"=> (1@1 corner: 8@8 -1@-2 corner: 10@11 2@-4 corner: 11@5 )"
((box areasOutside: (2 @ 2 corner: 4 @ 4)) collect: [:each | each area]) printNl. "=> (18 10 4 45 )"
(box copy moveTo: 1 @ 1) storeString displayNl. "=> (Rectangle origin: (1 @ 1) corner: (10 @ 10))"
box printNl. "=> 0@0 corner: 9@9"
