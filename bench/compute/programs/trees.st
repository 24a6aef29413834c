"Allocation: a persistent search tree, which copies a path at each insertion."

Object subclass: Branch [
    | key left right |
    Branch class >> key: key left: left right: right [ ^self new setKey: key left: left right: right ]
    setKey: anInteger left: aTree right: anotherTree [ key := anInteger. left := aTree. right := anotherTree ]

    with: new [
        new < key ifTrue: [^Branch key: key left: (left with: new) right: right].
        new > key ifTrue: [^Branch key: key left: left right: (right with: new)].
        ^self
    ]

    weightAt: depth [ ^depth + (left weightAt: depth + 1) + (right weightAt: depth + 1) ]
]

Object subclass: Leaf [
    with: new [ ^Branch key: new left: self right: self ]
    weightAt: depth [ ^0 ]
]

Object subclass: Program [
    run [
        | seed total |
        seed := 1.
        total := 0.
        40 timesRepeat: [
            | tree |
            tree := Leaf new.
            4000 timesRepeat: [
                seed := seed * 75 + 74 \\ 65537.
                tree := tree with: seed].
            total := total + (tree weightAt: 1)].
        ^total
    ]
]
