BlockClosure extend [
    offloadToCluster [
        "Run the receiver on another machine, at most once, and answer a Future of its value."
        ^Future new privateStartJob: self repeatable: false; privateFollowCall
    ]

    offloadToClusterRepeatable [
        "Like #offloadToCluster, for work that is safe to repeat: if its machine is lost, it runs again on another."
        ^Future new privateStartJob: self repeatable: true; privateFollowCall
    ]
]
