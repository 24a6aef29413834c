"Loops over an array of integers: the knapsack problem by dynamic programming."

Object subclass: Program [
    run [
        | capacity best |
        capacity := 20000.
        best := Array new: capacity + 1 withAll: 0.
        1 to: 500 do: [:item |
            | weight worth |
            weight := item * 37 \\ 211 + 1.
            worth := item * 91 \\ 307 + 1.
            capacity + 1 to: weight + 1 by: -1 do: [:room |
                best at: room put: ((best at: room) max: (best at: room - weight) + worth)]].
        ^best last
    ]
]
