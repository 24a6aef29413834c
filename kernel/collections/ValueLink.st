Link subclass: ValueLink [
    | value |
    <comment: 'Carries, in a LinkedList, an element that is not a Link itself.'>

    ValueLink class >> value: anObject [ ^self new value: anObject; yourself ]

    value [ ^value ]

    value: anObject [ value := anObject ]

    linkedElement [
        <category: 'private'>
        ^value
    ]
]
