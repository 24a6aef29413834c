"Calls: small recursive methods on integers."

Object subclass: Program [
    fibonacci: n [ ^n < 2 ifTrue: [n] ifFalse: [(self fibonacci: n - 1) + (self fibonacci: n - 2)] ]

    partitions: n upTo: largest [
        n = 0 ifTrue: [^1].
        (n < 0 or: [largest = 0]) ifTrue: [^0].
        ^(self partitions: n - largest upTo: largest) + (self partitions: n upTo: largest - 1)
    ]

    run [ ^(self fibonacci: 31) + (self partitions: 50 upTo: 50) ]
]
