Object subclass: ClusterGate [
    <category: 'private'>
    <comment: 'Passes the messages that come from other machines to a published actor, in their order, and sends the answers back.'>

    ClusterGate class >> open: anActor as: name fedBy: aQueue [
        (anActor actorControl isKindOf: ClusterActor) ifFalse: [
            anActor actorControl whenStopped: [aQueue isClosed ifFalse: [Cluster withdraw: name]]].
        aQueue do: [:each | self pass: each first to: anActor unless: each last]
    ]

    ClusterGate class >> pass: aMessage to: anActor unless: cancellation [
        "The Future cancellation is resolved with true if the sender cancels."
        | answer |
        answer := [anActor privateForward: aMessage selector arguments: aMessage arguments]
            on: Error do: [:error | Future new fail: error asFailure; yourself].
        [cancellation value ifTrue: [answer cancel]] fork.
        [
            answer wait.
            cancellation resolve: false.
            self reply: (answer failure ifNil: [{answer value}] ifNotNil: [:failure | Cluster privateReportOf: failure])
                to: cancellation
        ] fork
    ]

    ClusterGate class >> reply: report to: cancellation [
        <primitive: 'cluster.reply'>
    ]
]
