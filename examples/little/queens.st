"Eight queens. Each queen is a generator of the safe rows in her column, and asks her neighbour to move on when she
has run out of them.

    skein --dialect little examples/little/queens.st"

Class Edge
[
    first
        ^ true
|
    next
        ^ false
|
    attacks: row at: column
        ^ false
|
    rows
        ^ List new
]

Class Queen
| row column neighbour |
[
    column: aNumber beside: aQueen
        column <- aNumber.
        neighbour <- aQueen
|
    first
        row <- 0.
        ^ neighbour first and: [self next]
|
    next
        [row <- row + 1.
         row > 8 ifTrue: [
            neighbour next ifFalse: [^ false].
            row <- 1].
         neighbour attacks: row at: column] whileTrue.
        ^ true
|
    attacks: aRow at: aColumn
        ^ (row = aRow) | ((row - aRow) abs = (aColumn - column)) or: [neighbour attacks: aRow at: aColumn]
|
    rows
        ^ neighbour rows ; addLast: row
]

Class Main
[
    main        | last count |
        last <- (1 to: 8) inject: Edge new into: [:neighbour :column | Queen new column: column beside: neighbour].
        last first.
        last rows do: [:row | (((1 to: 8) collect: [:each | each = row ifTrue: [$Q] ifFalse: [$.]]) asString) print].
        count <- 1.
        [last next] whileTrue: [count <- count + 1].
        (count printString , ' solutions') print
]

Main new main
