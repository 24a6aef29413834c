Object subclass: LittleRandom [
    | generator |
    <comment: 'Little Smalltalk''s Random. Every instance yields the same numbers until it is sent #randomize.'>
    <dialect: #little>
    <alias: #Random>

    new [ generator := Random seed: 1 ]
    randomize [ generator := Random new ]

    first [ ^self next ]
    next [ ^generator next ]
    next: count [ ^(1 to: count) collect: [:each | self next] ]
    between: low and: high [ ^high - low * self next + low ]
    randInteger: limit [ ^(self next * limit) truncated + 1 ]
]
