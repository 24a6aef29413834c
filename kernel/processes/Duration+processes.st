Duration extend [
    wait [
        self asDelay wait
    ]

    asDelay [
        ^Delay forMilliseconds: self privateExactMilliseconds
    ]

    privateExactMilliseconds [
        <category: 'private'>
        | microseconds |
        microseconds := self asMicroseconds.
        ^microseconds \\ 1000 = 0 ifTrue: [microseconds // 1000] ifFalse: [microseconds / 1000.0]
    ]
]
