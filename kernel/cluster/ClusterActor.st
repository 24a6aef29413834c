Actor subclass: ClusterActor [
    | publishedName |
    <category: 'private'>
    <comment: 'The controls of an actor that another program has published. That program alone decides when it ends, so I only pass messages on.'>

    name [ ^'actor ' , publishedName printString , ' on the cluster' ]

    forward: aMessage [
        ^Future new privateSendToCluster: aMessage to: publishedName; privateFollowCall
    ]

    awaitCredit [
        "How many messages another thread may send before it asks again. There is no mailbox here to fill."
        <category: 'private'>
        ^1000
    ]

    termination [ ^self refuse ]
    stop [ ^self refuse ]
    fail: anException [ ^self refuse ]

    refuse [
        ^ClusterError signal: self name , ' belongs to another program, which alone can stop, link or monitor it'
    ]
]
