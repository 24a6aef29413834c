PositionableStream subclass: ReadStream [
    <comment: 'Reads the elements of a sequence.'>

    nextPut: anObject [ ^self shouldNotImplement ]

    truncate [ ^self shouldNotImplement ]
]
