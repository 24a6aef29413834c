"Collections: breadth-first search with a Dictionary of edges, a Set and an OrderedCollection."

Object subclass: Program [
    reachIn: edges from: start [
        | seen frontier total depth |
        seen := Set with: start.
        frontier := OrderedCollection with: start.
        total := depth := 0.
        [frontier isEmpty] whileFalse: [
            | next |
            next := OrderedCollection new.
            total := total + (depth * frontier size).
            frontier do: [:node |
                (edges at: node) do: [:each |
                    (seen includes: each) ifFalse: [seen add: each. next add: each]]].
            frontier := next.
            depth := depth + 1].
        ^total
    ]

    run [
        | size edges |
        size := 20011.
        edges := Dictionary new.
        0 to: size - 1 do: [:node |
            edges at: node put: {node * 2 + 1 \\ size. node * 7 + 3 \\ size. node + 100 \\ size}].
        ^(1 to: 12) inject: 0 into: [:sum :start | sum + (self reachIn: edges from: start)]
    ]
]
