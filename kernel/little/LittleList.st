OrderedCollection subclass: LittleList [
    <comment: 'Little Smalltalk''s List: a sequence that grows and shrinks at either end.'>
    <dialect: #little>
    <alias: #List>

    LittleList class >> new [ ^(self basicNew setCapacity: 8; yourself) new ]
    LittleList class >> new: anObject [ ^(self basicNew setCapacity: 8; yourself) new: anObject ]

    "Adding answers the list."

    addFirst: anObject [ super addFirst: anObject ]
    addLast: anObject [ super addLast: anObject ]
    addAllFirst: aCollection [ super addAllFirst: aCollection ]
    addAllLast: aCollection [ super addAllLast: aCollection ]
]
