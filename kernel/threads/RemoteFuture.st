Future subclass: RemoteFuture [
    | name follower |
    <category: 'Threads'>
    <comment: 'A future whose value a process on another thread computes. #offload answers one. Its name is what reports call it.'>
    <native: 'call'>

    cancel [
        "Unless the receiver is settled, fail it, terminate the process and wait for its cleanups."
        | request |
        [self privateAbandon ifTrue: [request := self privateControl: #terminate with: #()]] valueUninterruptably.
        request ifNotNil: [request wait failure]
    ]

    privateControl: selector with: arguments [
        "Send a message to the process that computes the receiver. Answer a future, or nil if that process has ended."
        <primitive: 'isolate.control'>
        <category: 'private'>
    ]

    privateWasSent [
        <category: 'private'>
        ^name notNil
    ]

    privateFollower: aRemoteProcess [
        <category: 'private'>
        follower := aRemoteProcess
    ]

    privateValueOrCancel [
        "For a call that only the sender waits for: it ends when the sender stops waiting."
        <category: 'private'>
        ^[self value] ifCurtailed: [self cancel]
    ]
]
