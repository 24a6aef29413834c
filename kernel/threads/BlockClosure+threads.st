BlockClosure extend [
    offload [
        "Evaluate the receiver on a worker thread, and answer a Future of its value."
        ^Isolate leastLoaded offload: self
    ]

    forkOnWorker [
        "Evaluate the receiver on a worker thread, and answer its Process."
        ^self forkOnWorkerAt: Processor activePriority
    ]

    forkOnWorkerAt: priority [
        ^RemoteProcess privateFor: self priority: priority on: Isolate leastLoaded
    ]
]
