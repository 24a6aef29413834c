"Collections: sorting objects with a sort block."

Object subclass: Entry [
    | score id |
    score: anInteger id: anotherInteger [ score := anInteger. id := anotherInteger ]
    score [ ^score ]
    id [ ^id ]
]

Object subclass: Program [
    run [
        | seed entries sorted |
        seed := 1.
        entries := (1 to: 60000) collect: [:id | Entry new score: (seed := seed * 75 + 74 \\ 65537) \\ 5000 id: id].
        sorted := entries asSortedCollection: [:a :b |
            a score = b score ifTrue: [a id <= b id] ifFalse: [a score < b score]].
        ^sorted inject: 0 into: [:sum :each | sum * 31 + each id \\ 1000003]
    ]
]
