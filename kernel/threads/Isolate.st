Object subclass: Isolate [
    | id |
    <category: 'Threads'>
    <comment: 'One thread of the program, with its own scheduler and its own private objects: home, whose id is 0, or a worker. Most programs need only #offload and #forkOnWorker, which choose a worker by themselves. A worker that dies is replaced by one with a new id.'>

    Isolate class >> current [
        ^self privateWithId: Processor isolateId
    ]

    Isolate class >> home [
        ^self privateWithId: 0
    ]

    Isolate class >> workers [
        "All of the pool. A worker starts when it is first given work."
        ^self privateWorkerIds collect: [:each | self privateWithId: each]
    ]

    Isolate class >> leastLoaded [
        "The worker with the fewest processes that want the processor."
        ^self privateWithId: self privateLeastLoadedId
    ]

    Isolate class >> of: anObject [
        "Where anObject lives: elsewhere if it is a process, future or reference from another thread."
        ^self privateWithId: (self privateOwnerIdOf: anObject)
    ]

    Isolate class >> statistics [
        | workers |
        workers := self workers.
        ^Dictionary new
            at: #workers put: workers size;
            at: #started put: (workers count: [:each | each isStarted]);
            at: #jobs put: (workers inject: 0 into: [:sum :each | sum + each jobCount]);
            at: #lost put: (workers inject: 0 into: [:sum :each | sum + (each id - 1 // workers size)]);
            yourself
    ]

    Isolate class >> privateWithId: anInteger [
        <category: 'private'>
        ^self basicNew privateId: anInteger
    ]

    Isolate class >> privateWorkerIds [
        <primitive: 'isolate.workers'>
        <category: 'private'>
    ]

    Isolate class >> privateLeastLoadedId [
        <primitive: 'isolate.leastLoaded'>
        <category: 'private'>
    ]

    Isolate class >> privateOwnerIdOf: anObject [
        <primitive: 'isolate.ownerOf'>
        <category: 'private'>
    ]

    Isolate class >> privateServe: selector to: receiver with: arguments [
        "The whole of a process that serves a call from another isolate."
        <category: 'private'>
        ^[{true. receiver perform: selector withArguments: arguments}]
            on: UnhandledError
            do: [:error | {false. error asFailure addBacktrace: '  on ' , self current printString; yourself}]
    ]

    Isolate class >> privateHost: trip [
        "The whole of a process that runs one which --offload auto has moved here."
        <category: 'private'>
        [self privateRunGuest: trip] whileTrue
    ]

    Isolate class >> privateRunGuest: trip [
        <primitive: 'offload.host'>
        <category: 'private'>
    ]

    id [ ^id ]
    isHome [ ^id = 0 ]
    isCurrent [ ^id = Processor isolateId ]

    isAlive [
        "True until the worker dies, even before it has started."
        <primitive: 'isolate.isAlive'>
    ]

    isStarted [
        <primitive: 'isolate.isStarted'>
    ]

    jobCount [
        "The blocks and messages that have been sent here and have not ended."
        <primitive: 'isolate.jobCount'>
    ]

    offload: aBlock [
        "Like BlockClosure>>#offload, on this isolate."
        ^self offload: aBlock at: Processor activePriority
    ]

    offload: aBlock at: priority [
        <primitive: 'isolate.run'>
        Processor privateCheckPriority: priority.
        aBlock isBlock ifFalse: [^WrongClass signalOn: aBlock mustBe: BlockClosure].
        ^InvalidArgument signalOn: aBlock reason: 'a worker needs a block without arguments'
    ]

    send: selector to: receiver with: arguments [
        "Send a message in a new process there, and answer a Future. The receiver and the arguments cross as the objects
         of an offloaded block do."
        <primitive: 'isolate.send'>
        ^self privateRefuse: selector with: arguments
    ]

    send: selector to: receiver with: arguments giving: anObject [
        "Like #send:to:with:, with a last argument that arrives as a private, writable copy."
        <primitive: 'isolate.send'>
        ^self privateRefuse: selector with: arguments
    ]

    post: selector to: receiver with: arguments [
        "Like #send:to:with:, with no answer. Each message that is posted to an isolate ends before the next begins."
        <primitive: 'isolate.post'>
        ^self privateRefuse: selector with: arguments
    ]

    privateSendInOrder: selector to: receiver with: arguments [
        "For a receiver that lives there. It gets such messages one at a time, in the order of their sending. If it
         answers a Future, the next begins, and the future answered here follows that one."
        <primitive: 'isolate.sendInOrder'>
        <category: 'private'>
        ^self privateRefuse: selector with: arguments
    ]

    whenLost: aBlock [
        "Evaluate aBlock in a new process when the worker has died. It may take a text that gives the cause."
        <primitive: 'isolate.whenLost'>
        [aBlock cull: self printString , ' has been lost'] fork
    ]

    kill [
        "End the worker as a crash would, with no cleanups, and answer once it is dead. For testing how a program copes."
        | dead |
        self isHome ifTrue: [^InvalidValue signalOn: self reason: 'only a worker can be killed'].
        dead := Semaphore new.
        self whenLost: [dead signal]; privateKill.
        dead wait
    ]

    = anObject [ ^self class == anObject class and: [id = anObject id] ]
    hash [ ^id ]

    printOn: aStream [
        self isHome ifTrue: [aStream nextPutAll: 'the main thread'] ifFalse: [aStream nextPutAll: 'worker '; print: id]
    ]

    privateId: anInteger [
        <category: 'private'>
        id := anInteger
    ]

    privateKill [
        <primitive: 'isolate.kill'>
        <category: 'private'>
    ]

    privateRefuse: selector with: arguments [
        <category: 'private'>
        selector isString ifFalse: [^WrongClass signalOn: selector mustBe: Symbol].
        ^WrongClass signalOn: arguments mustBe: Array
    ]
]
