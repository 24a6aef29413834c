"Hot code notices every change to what it has inlined, in the very turn of the loop that follows."

Object subclass: Base [ | held | step [ ^1 ] held [ ^held ] ]
Base subclass: Derived [ ]
Object subclass: Runner [
    sumOf: subject doing: aBlock [
        | sum |
        sum := 0.
        1 to: 10000 do: [:turn | turn = 9001 ifTrue: [aBlock value]. sum := sum + subject step].
        ^sum
    ]
    countKindOf: subject doing: aBlock [
        | count |
        count := 0.
        1 to: 10000 do: [:turn |
            turn = 9001 ifTrue: [aBlock value].
            (subject isKindOf: Base) ifTrue: [count := count + 1]].
        ^count
    ]
]
Object subclass: Stranger [ step [ ^1000 ] ]

(Runner new sumOf: Derived new doing: [Base compile: 'step ^2']) printNl. "=> 11000"
(Runner new sumOf: Derived new doing: [Derived compile: 'step ^5']) printNl. "=> 23000"
(Runner new sumOf: Derived new doing: [Derived removeSelector: #step]) printNl. "=> 47000"

subject := Derived new.
(Runner new sumOf: subject doing: [subject changeClassTo: (Base subclass: #Third); yourself. Third compile: 'step ^3']) printNl. "=> 21000"
subject := Derived new.
(Runner new sumOf: subject doing: [subject become: Stranger new]) printNl. "=> 1018000"
(Runner new countKindOf: Derived new doing: [Derived superclass: Object]) printNl. "=> 9000"

"Even arithmetic is only a method."
Object subclass: Sum [ run [ | n | n := 0. 1 to: 10000 do: [:turn | turn = 9001 ifTrue: [SmallInteger compile: 'bitXor: x ^0']. n := n + (2 bitXor: 1)]. ^n ] ]
Sum new run printNl. "=> 27000"
