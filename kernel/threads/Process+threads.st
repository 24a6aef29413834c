Process extend [
    privateForward: selector arguments: arguments [
        "A process stays on its thread, and is controlled from others through this."
        <category: 'private'>
        (#(#privateProperties #privatePropertiesIfNone:) includes: selector)
            ifTrue: [^SharingError signal: 'the variables of a process can be used only on its own thread'].
        ^self privateAskOriginal: selector with: arguments
    ]
]
