"Blocks close over variables, not values, and each activation has its own."
Object subclass: Maker [
    counter [ | count | count := 0. ^[count := count + 1] ]
    pair [ | shared | shared := 0. ^{[shared := shared + 10]. [shared]} ]
    adder: n [ ^[:x | x + n] ]
    nested: a [ ^[:b | [:c | [:d | a + b + c + d]]] ]
    many [ | a b c d e f | a := 1. b := 2. c := 3. d := 4. e := 5. f := 6. ^[f := f + 1. {a. b. c. d. e. f. self class}] ]
    late [ | x block | block := [x]. x := 5. ^block value ]
    perTurn [ | blocks | blocks := OrderedCollection new. 1 to: 3 do: [:i | blocks add: [i]]. ^blocks ]
    perTurnTemporary [
        | blocks |
        blocks := OrderedCollection new.
        1 to: 3 do: [:i | | t | t := i * i. blocks add: [t := t + 1]].
        ^blocks
    ]
    sharedAcrossTurns [
        | blocks i |
        blocks := OrderedCollection new.
        i := 0.
        [i < 3] whileTrue: [i := i + 1. blocks add: [i]].
        ^blocks
    ]
    freshTemporary [ | block | block := [| t | t isNil ifTrue: [t := 0]. t := t + 1]. block value. ^block value ]
    freshInLoop [ | seen | seen := OrderedCollection new. 1 to: 2 do: [:i | | t | seen add: t. t := i]. ^seen asArray ]
    shadow: x [ ^{[:y | | z | z := y. z] value: x + 1. x} ]
    order [ | x | x := 1. ^x + (x := 10) + x ]
    orderInBlock [ | x | x := 1. ^x + [x := 10] value + x ]
    argumentOrder [ | x | x := 0. ^Array with: x with: (x := x + 1) with: x with: (x := x + 1) ]
]

Object subclass: Holder [
    | value |
    reader [ ^[value] ]
    writer [ ^[:x | value := x] ]
    bump [ value := value + 1. ^0 ]
    order [ value := 1. ^value + self bump + value ]
]

| maker first second pair holder factorial even odd |
maker := Maker new.
first := maker counter.
second := maker counter.
first value; value.
{first value. second value} printNl. "=> (3 1 )"

pair := maker pair.
pair first value; value.
pair last value printNl. "=> 20"

((maker adder: 3) value: 4) printNl. "=> 7"
((((maker nested: 1) value: 20) value: 300) value: 4000) printNl. "=> 4321"
(maker many value; value) printNl. "=> (1 2 3 4 5 8 Maker )"
maker late printNl. "=> 5"

(maker perTurn collect: [:each | each value]) asArray printNl. "=> (1 2 3 )"
(maker perTurnTemporary collect: [:each | each value; value]) asArray printNl. "=> (3 6 11 )"
(maker sharedAcrossTurns collect: [:each | each value]) asArray printNl. "=> (3 3 3 )"
maker freshTemporary printNl. "=> 1"
maker freshInLoop printNl. "=> (nil nil )"
(maker shadow: 1) printNl. "=> (2 1 )"

"Operands are read from left to right, before a later assignment can change them."
maker order printNl. "=> 21"
maker orderInBlock printNl. "=> 21"
maker argumentOrder printNl. "=> (0 1 1 2 )"
Holder new order printNl. "=> 3"

holder := Holder new.
holder writer value: #kept.
holder reader value printNl. "=> #kept"

factorial := [:n | n < 2 ifTrue: [1] ifFalse: [n * (factorial value: n - 1)]].
(factorial value: 20) printNl. "=> 2432902008176640000"
even := [:n | n = 0 or: [odd value: n - 1]].
odd := [:n | n > 0 and: [even value: n - 1]].
(even value: 5001) printNl. "=> false"

[] value printNl. "=> nil"
([:x] value: 1) printNl. "=> nil"
([:a :b :c | {c. b. a}] valueWithArguments: #(1 2 3)) printNl. "=> (3 2 1 )"
([:a :b :c :d :e :f | a + b + c + d + e + f] valueWithArguments: #(1 2 3 4 5 6)) printNl. "=> 21"
{[] numArgs. [:a :b | a] numArgs} printNl. "=> (0 2 )"
([:a | a] cull: 1 cull: 2) printNl. "=> 1"
([[:a | a] value] on: Error do: [:e | e messageText]) printNl. "=> 'wrong number of arguments'"
([[] value: 1] on: Error do: [:e | e messageText]) printNl. "=> 'wrong number of arguments'"
