Object subclass: Link [
    | nextLink |
    <comment: 'A member of a LinkedList. Subclasses add what it carries.'>

    Link class >> nextLink: aLink [ ^self new nextLink: aLink; yourself ]

    nextLink [ ^nextLink ]

    nextLink: aLink [ nextLink := aLink ]

    do: aBlock [
        "Enumerates the receiver and the links after it."
        | link |
        link := self.
        [link isNil] whileFalse: [
            aBlock value: link.
            link := link nextLink]
    ]

    size [
        | count |
        count := 0.
        self do: [:each | count := count + 1].
        ^count
    ]

    at: index [
        | count |
        count := 0.
        self do: [:each | (count := count + 1) = index ifTrue: [^each]].
        ^IndexOutOfRange signalOn: self withIndex: index
    ]

    linkedElement [
        "What a list that holds the receiver counts as its element."
        <category: 'private'>
        ^self
    ]
]
