Object extend [
    privateAsTimeLimit [
        "The receiver, a Duration, in whole milliseconds. It is at least 1, since 0 means no limit."
        <category: 'private'>
        ^(Processor privateMillisecondsIn: self) ceiling max: 1
    ]
]
