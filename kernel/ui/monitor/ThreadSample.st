Object subclass: ThreadSample [
    | figures |
    <comment: 'What the monitor learns of one thread in one period.'>

    ThreadSample class >> from: anArray [ ^self new setFigures: anArray ]

    thread [ ^figures first ]

    live [ ^figures second ]

    ready [ ^figures third ]

    timers [ ^figures fourth ]

    messages [ ^figures fifth ]

    meanLatency [ ^figures sixth ]

    longestLatency [ ^figures seventh ]

    runnersDo: aBlock [
        "aBlock takes a name and a share of one processor."
        figures eighth do: [:each |
            aBlock
                value: (self thread = 0 ifTrue: [each first] ifFalse: ['%1 (thread %2)' % {each first. self thread}])
                value: each second]
    ]

    setFigures: anArray [
        <category: 'private'>
        figures := anArray
    ]
]
