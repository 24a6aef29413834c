"Strings, a character at a time: the edit distance between two texts."

Object subclass: Program [
    textFrom: start [
        | text seed |
        text := String new: 2000.
        seed := start.
        1 to: text size do: [:index |
            seed := seed * 75 + 74 \\ 65537.
            text at: index put: (Character value: 97 + (seed \\ 6))].
        ^text
    ]

    from: source to: target [
        | above |
        above := (0 to: target size) asArray.
        1 to: source size do: [:i |
            | row |
            row := Array new: target size + 1.
            row at: 1 put: i.
            1 to: target size do: [:j |
                | cost |
                cost := (source at: i) = (target at: j) ifTrue: [0] ifFalse: [1].
                row at: j + 1 put: ((above at: j) + cost min: ((above at: j + 1) min: (row at: j)) + 1)].
            above := row].
        ^above last
    ]

    run [ ^self from: (self textFrom: 1) to: (self textFrom: 2) ]
]
