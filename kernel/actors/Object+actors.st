Object extend [
    asActor [
        "Answer a reference through which each message reaches the receiver in its turn, and answers a Future.
         From now on only the actor should touch the receiver. Within one of its own messages, the answer is its
         present reference."
        <primitive: 'actor.spawn'>
    ]

    asActorOnWorker [
        "Like #asActor, with a copy of the receiver that lives on a worker thread."
        ^RemoteActor startWith: self
    ]

    isActor [ ^false ]
]
