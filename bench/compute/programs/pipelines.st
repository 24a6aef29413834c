"Blocks: collect:, select:, inject:into: and a search that returns from inside a block."

Object subclass: Program [
    firstIn: numbers above: limit [
        numbers do: [:each | each > limit ifTrue: [^each]].
        ^0
    ]

    run [
        | numbers total |
        numbers := (1 to: 1000) asArray.
        total := 0.
        1 to: 1500 do: [:round |
            | kept |
            kept := (numbers collect: [:each | each * 3 + round]) select: [:each | each \\ 4 ~= 0].
            total := total + ((kept inject: 0 into: [:sum :each | sum + each]) \\ 1000).
            total := total + (self firstIn: kept above: 2000)].
        ^total
    ]
]
