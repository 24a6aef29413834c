Process extend [
    beLocal [
        "Keep --offload auto from moving the receiver to a worker."
        <primitive: 'offload.beLocal'>
    ]

    isLocal [
        <primitive: 'offload.isLocal'>
    ]

    privateForward: selector arguments: arguments [
        "A process stays on its thread, and is controlled from others through this."
        <category: 'private'>
        (#(#privateProperties #privatePropertiesIfNone:) includes: selector)
            ifTrue: [^SharingError signal: 'the variables of a process can be used only on its own thread'].
        ^self privateAskOriginal: selector with: arguments
    ]
]
