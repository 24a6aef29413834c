"The pragmas that mark the kernel's frames mean nothing in a program's own methods."

Object subclass: Marked [
    leave: aBlock through: exit [ <frame: #cleanup> exit value ]
    run [ self leave: ['wrong' displayNl] through: [^#left] ]
    down: n [ <noPoll> ^n = 0 ifTrue: [0] ifFalse: [(self down: n - 1) + 1] ]
]
Marked new run printNl. "=> #left"
(Marked new down: 50000) printNl. "=> 50000"
