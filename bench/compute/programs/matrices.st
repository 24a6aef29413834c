"Floats in arrays: products of matrices held as arrays of rows."

Object subclass: Program [
    multiply: a by: b [
        ^a collect: [:row |
            | product |
            product := Array new: row size.
            1 to: row size do: [:column |
                | sum |
                sum := 0.0.
                1 to: row size do: [:k | sum := sum + ((row at: k) * ((b at: k) at: column))].
                product at: column put: sum].
            product]
    ]

    run [
        | matrix power |
        matrix := (1 to: 120) collect: [:row | (1 to: 120) collect: [:column | 1.0 / (row + column)]].
        power := matrix.
        8 timesRepeat: [power := self multiply: power by: matrix].
        ^(power first first * 1000000) floor
    ]
]
