"Calls: an expression tree of five kinds of node, evaluated again and again."

Object subclass: Constant [
    | number |
    number: anInteger [ number := anInteger ]
    valueAt: x [ ^number ]
]

Object subclass: Unknown [
    valueAt: x [ ^x ]
]

Object subclass: Operation [
    | left right |
    left: aNode right: anotherNode [ left := aNode. right := anotherNode ]
]

Operation subclass: Sum [
    valueAt: x [ ^(left valueAt: x) + (right valueAt: x) ]
]

Operation subclass: Product [
    valueAt: x [ ^(left valueAt: x) * (right valueAt: x) \\ 101 ]
]

Operation subclass: Greater [
    valueAt: x [ ^(left valueAt: x) max: (right valueAt: x) ]
]

Object subclass: Program [
    treeOfDepth: depth seed: seed [
        depth = 0 ifTrue: [^seed \\ 3 = 0 ifTrue: [Unknown new] ifFalse: [Constant new number: seed \\ 17]].
        ^({Sum. Product. Greater} at: seed \\ 3 + 1) new
            left: (self treeOfDepth: depth - 1 seed: seed * 5 + 1 \\ 1009)
            right: (self treeOfDepth: depth - 1 seed: seed * 7 + 3 \\ 1009)
    ]

    run [
        | tree total |
        tree := self treeOfDepth: 10 seed: 1.
        total := 0.
        1 to: 1500 do: [:x | total := total + (tree valueAt: x)].
        ^total
    ]
]
