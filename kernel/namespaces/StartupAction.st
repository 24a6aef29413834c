Object subclass: StartupAction [
    | block |
    <comment: 'A dependent of ObjectMemory that evaluates a block whenever saved state is restored.'>
    <category: 'private'>

    block: aBlock [ block := aBlock ]

    update: anAspect [
        anAspect == #returnFromSnapshot ifTrue: [block value]
    ]
]
