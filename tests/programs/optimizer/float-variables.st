"Hot code changes a Float in an instance variable in place. No Float that the program has seen may change with it."

Object subclass: Particle [
    | x |
    initialize [ x := 0.25 ]
    x [ ^x ]
    x: anObject [ x := anObject ]
    move [ x := x + 0.5 ]
    moveFar [ 20000 timesRepeat: [self move] ]
    trail [ ^(1 to: 20000) collect: [:each | self move; x] ]
]
Particle subclass: Reader [ later [ ^[x] ] twice [ | before | before := x. self moveFar. ^x - before ] ]

particle := Reader new moveFar; yourself.
seen := {particle x. particle instVarAt: 1. particle later value. particle instVarNamed: 'x'}.
copies := {particle copy. particle shallowCopy. particle deepCopy}.
particle moveFar.
seen printNl. "=> (10000.25 10000.25 10000.25 10000.25 )"
(copies collect: [:each | each x]) printNl. "=> (10000.25 10000.25 10000.25 )"
copies first moveFar.
particle x printNl. "=> 20000.25"
particle twice printNl. "=> 10000.0"
particle trail asSet size printNl. "=> 20000"

"The variable may still hold anything."
particle x: 1; move.
particle x printNl. "=> 1.5"
particle x: 3 @ 4; moveFar.
particle x printNl. "=> 10003.0@10004.0"
particle x: 0.5; moveFar; move.
particle x printNl. "=> 10001.0"

"What is known of a variable is forgotten when it is stored under another name."
Object subclass: Pair [ | n | initialize [ n := 0 ] n [ ^n ] bump [ n := n + 1 ] around: other [ | before | before := n. other bump. ^n - before ] ]
first := Pair new.
((1 to: 20000) inject: 0 into: [:sum :turn | sum + (first around: (turn even ifTrue: [first] ifFalse: [Pair new]))]) printNl. "=> 10000"
