Object subclass: ActorReference [
    | control |
    <comment: 'Stands for an actor. A message sent to it is queued for the actor and answers a Future, except for those below and those that are about the reference itself: identity, hashing, printing and type tests.'>
    <category: 'Actors'>
    <native: 'mailbox'>

    ActorReference class >> new [ ^self shouldNotImplement ]

    ActorReference class >> forwardingTo: anObject [
        "A reference to an actor that is reached by other means. anObject gets #forward: with each Message and
         answers a Future."
        <primitive: 'actor.forwardingTo'>
    ]

    actorControl [
        "The Actor, which takes the messages about the actor: #stop, #mailboxSize, #linkTo: and so on."
        <primitive: 'actor.control'>
        [control ifNil: [control := RemoteActor for: self]] valueUninterruptably.
        ^control
    ]

    isActor [ ^true ]

    asActor [ ^self ]

    printOn: aStream [ self actorControl printOn: aStream ]

    privateForward: selector arguments: arguments [
        "Passes a message on to another thread, or takes one in from there."
        <category: 'private'>
        ^self actorControl forward: (Message selector: selector arguments: arguments)
    ]

    privateControl: selector arguments: arguments [
        "How a RemoteActor reaches the controls that it stands for. An exception arrives read-only, so it is copied."
        <category: 'private'>
        ^[| answer |
        answer := self actorControl perform: selector withArguments: (arguments collect: [:each | each copy]).
        answer == self actorControl ifFalse: [answer]] future
    ]
]
