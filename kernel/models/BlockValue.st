ValueAdaptor subclass: BlockValue [
    | block arguments |
    <comment: 'A value that a block computes from the values of other models. It changes when they do.'>

    BlockValue class >> with: aBlock argument: aModel [ ^self with: aBlock arguments: {aModel} ]

    BlockValue class >> with: aBlock argument: first argument: second [ ^self with: aBlock arguments: {first. second} ]

    BlockValue class >> with: aBlock arguments: models [ ^self new setBlock: aBlock arguments: models asArray ]

    BlockValue class >> block: aBlock arguments: models [ ^self with: aBlock arguments: models ]

    value [ ^block valueWithArguments: (arguments collect: [:each | each value]) ]

    setValue: anObject [ ^self shouldNotImplement ]

    update: aspect [ self changed: #value ]

    setBlock: aBlock arguments: models [
        <category: 'private'>
        block := aBlock.
        arguments := models.
        models do: [:each | each addDependent: self]
    ]
]
