Object subclass: Cluster [
    <category: 'Cluster'>
    <comment: 'The other machines that this program reaches through NATS, when it runs with --nats. I publish actors and find them; for jobs see BlockClosure>>#offloadToCluster.'>

    Cluster class >> new [ ^self shouldNotImplement ]

    Cluster class >> isConfigured [
        "Whether the program was given a NATS server."
        <primitive: 'cluster.isConfigured'>
    ]

    Cluster class >> publish: anActor as: name [
        "Let every node reach anActor by name, and answer it. It keeps the program alive until it stops or is withdrawn."
        anActor isActor ifFalse: [^WrongClass signalOn: anActor mustBe: ActorReference].
        ^self privatePublish: anActor as: name
    ]

    Cluster class >> withdraw: name [
        "Stop publishing name, and answer whether this program did. Messages that have arrived are still handled."
        <primitive: 'cluster.withdraw'>
        ^WrongClass signalOn: name mustBe: String
    ]

    Cluster class >> actorNamed: name [
        "A reference to whichever actor has that name when a message is sent. If none has, the message's Future fails."
        <primitive: 'cluster.referenceTo'>
        ^WrongClass signalOn: name mustBe: String
    ]

    Cluster class >> privatePublish: anActor as: name [
        <primitive: 'cluster.publish'>
        <category: 'private'>
        ^WrongClass signalOn: name mustBe: String
    ]

    Cluster class >> privateRun: aBlock [
        "A job, on the worker."
        <category: 'private'>
        ^[{aBlock value}] on: UnhandledError do: [:error | self privateReportOf: error asFailure]
    ]

    Cluster class >> privateReportOf: anException [
        "The text serves a program that lacks the exception's class."
        <category: 'private'>
        ^{anException. anException privateSafeHeadline}
    ]
]
