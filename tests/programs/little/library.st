"options: --dialect little -d1"

Class Weight: Magnitude
| grams |
[
    new: n
        grams <- n
|
    grams
        ^ grams
|
    > other
        ^ grams > other grams
]

Class Countdown :Collection
| n |
[
    first
        ^ n <- 3
|
    next
        ^ (n <- n - 1) > 0 ifTrue: [n]
]

Class Stack :List
[
    push: item
        self addLast: item
]

"Numbers"
4 / 2 "=> 2"
(4 / 2) class "=> Float"
(2 raisedTo: -1) "=> 0.5"
1e10 "=> 1e+10"
0.00001234 "=> 1.234e-05"
2.0 == 2.0 "=> True"
7 class == Integer "=> True"
20 factorial "=> 2.4329e+18"
0.5 gamma "=> 1.77245"
-0.5 gamma "=> -3.54491"
-4 sqrt "=> nil"
0 highBit "=> nil"
-2.5 radix: 2 "=> 2r-10.1"
353 asCharacter "=> $a"
3 pi radians "=> 3.14159 radians"
1 radians - 2 radians "=> 5.28319 radians"
0.5 arcCos * 3 "=> 3.14159 radians"
1.0 arcTan < 1 radians "=> True"
(3@4) * 2 / 4 "=> 1.5@2"
Random new next = Random new next "=> True"

"One relation gives the others."
(Weight new: 3) < (Weight new: 4) "=> True"
(Weight new: 3) = (Weight new: 3) "=> True"
((Weight new: 3) max: (Weight new: 4)) grams "=> 4"

"first and next make a collection."
Countdown new "=> Countdown ( 3 2 1 )"
Countdown new collect: [:each | each * 2] "=> List ( 6 4 2 )"
Countdown new detect: [:each | each > 5] ifAbsent: ['none'] "=> none"
3 do: [:each | each print] "=> 3
nil"

x <- #(1 2 3) copy
x first "=> 1"
x next "=> 2"
x currentKey "=> 2"
x next "=> 3"
x next "=> nil"
x isKindOf: KeyedCollection "=> True"
x includesKey: 4 "=> False"
x keysSelect: [:key | key > 1] "=> #( 2 3 )"
x findLast: [:each | each < 3] "=> 2"
x replaceFrom: 1 to: 2 with: #(8 7) "=> #( 8 7 3 )"
x sort "=> #( 3 7 8 )"
x "=> #( 8 7 3 )"
x asList reversed "=> List ( 3 7 8 )"
1 to: 3 "=> Interval ( 1 2 3 )"
(Interval new from: 2 to: 6 by: 2) reversed "=> #( 6 4 2 )"
Stack new ; push: 1 ; push: 'two' "=> Stack ( 1 two )"
Stack new first "=> nil"
'example' copyFrom: 2 length: 3 "=> xam"

bag <- Bag new ; add: #a withOccurences: 2 ; add: #b ; remove: #a
bag "=> Bag ( #a #b )"
bag first "=> #a"
bag next "=> #b"
bag copy ; add: #c "=> Bag ( #a #b #c )"
bag size "=> 2"

table <- Dictionary new ; at: #one put: 1 ; at: #two put: 2
table first "=> 1"
table next "=> 2"
table currentKey "=> #two"
table select: [:each | each > 1] "=> Dictionary ( #two @ 2 )"
table copy removeKey: #one "=> 1"
table size "=> 2"
smalltalk at: #shared put: 3 "=> 3"
smalltalk at: #shared "=> 3"
smalltalk time: [1] "=> 0"

"Classes go by this dialect's names."
[] class "=> Block"
$a class "=> Char"
Integer class "=> Class"
smalltalk class "=> Smalltalk"
Symbol superClass "=> Object"
Stack respondsTo "=> #push:
Stack"
List list "=> List
	Semaphore
	Stack
List"
[:a :b :c :d :e | e] value: 1 value: 2 value: 3 value: 4 value: 5 "=> 5"

"The manual's other messages"
missing <- [:object :selectors | selectors reject: [:each | object respondsTo: each]]
missing value: true value: #(& | and: or: eqv: xor: not) "=> #( )"
missing value: $a value: #(asLowercase asUppercase isAlphaNumeric isDigit isLetter isLowercase isSeparator isUppercase) "=> #( )"
missing value: 3 value: #(@ abs ln log: negated negative positive sign squared strictlyPositive truncatedTo: asFloat bitAt:
    bitShift: bitXor: even gcd: lcm: noMask: odd timesRepeat:) "=> #( )"
missing value: 0.5 value: #(ceiling coerce: floor fractionPart integerPart rounded truncated) "=> #( )"
missing value: 1@2 value: #(>= // + abs x:y:) "=> #( )"
missing value: List new value: #(addAll: remove: remove:ifAbsent: indexOf:ifAbsent: keysDo: removeKey: findLast:ifAbsent: firstKey
    lastKey indexOfSubCollection:startingAt:ifAbsent: replaceFrom:to:with:startingAt: reverseDo: with:do: addAllFirst:) "=> #( )"
missing value: [] value: #(newProcessWith: whileTrue whileFalse whileTrue: whileFalse:) "=> #( )"
(Random new randomize next: 2) size "=> 2"
(Set new add: 1 ; add: 2) "=> Set ( 1 2 )"
(Bag new add: 1 ; add: 1) "=> Bag ( 1 1 )"
Misspelt new "=> nil"
"stderr: nil does not understand #new"

"no stress: it tests only what the library answers"
