"The computations that the other programs here spread over threads."

Object subclass: Work [
    Work class >> numeric: size [
        "The longest Collatz sequence that starts at or below size."
        | longest |
        longest := 0.
        1 to: size do: [:start | | n steps |
            n := start.
            steps := 0.
            [n = 1] whileFalse: [n := n even ifTrue: [n // 2] ifFalse: [3 * n + 1]. steps := steps + 1].
            longest := longest max: steps].
        ^longest
    ]

    Work class >> collections: rounds [
        "Groups and sorts numbers, in collections of its own."
        | total |
        total := 0.
        1 to: rounds do: [:round | | groups |
            groups := Dictionary new.
            1 to: 5000 do: [:each |
                (groups at: each * round \\ 499 ifAbsentPut: [OrderedCollection new]) add: each * 7919 \\ 1009].
            groups do: [:group | total := total + group asSortedCollection first]].
        ^total
    ]

    Work class >> report: aBlock [
        | start result |
        start := Time microsecondClock.
        result := aBlock value.
        ('ms ' , (Time microsecondClock - start / 1000.0) printString) displayNl.
        ('result ' , result printString) displayNl
    ]
]
