"Blocks that outlive their methods: composed functions, and counters that share a variable."

Object subclass: Program [
    adder: amount [ ^[:x | x + amount] ]
    wrapper: limit [ ^[:x | x * 3 \\ limit] ]
    compose: first with: second [ ^[:x | second value: (first value: x)] ]

    counter [
        | count |
        count := 0.
        ^[:x | count := count + 1. x + count]
    ]

    run [
        | total |
        total := 0.
        1 to: 4000 do: [:round |
            | chain |
            chain := self counter.
            1 to: 10 do: [:step |
                chain := self compose: chain with: (step odd ifTrue: [self adder: round] ifFalse: [self wrapper: 997])].
            1 to: 40 do: [:x | total := total + (chain value: x)]].
        ^total
    ]
]
