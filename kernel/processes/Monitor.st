Object subclass: Monitor [
    | mutex conditions |
    <comment: 'A reentrant lock with conditions. Inside #critical:, a process may wait for an event: it leaves the monitor, and enters it again once another process has signalled the event. Events are named by any object, and nil is the default event. A signal whose waiter is terminated goes to the next.

The timed waits answer false if the time ran out.'>
    <category: 'Processes'>

    initialize [
        mutex := Mutex new name: 'of a Monitor'.
        conditions := Dictionary new
    ]

    name: aString [ mutex name: aString ]

    critical: aBlock [ ^mutex critical: aBlock ]

    critical: aBlock within: aDuration ifTimeout: timeoutBlock [
        ^mutex critical: aBlock within: aDuration ifTimeout: timeoutBlock
    ]

    isOwnerProcess [ ^mutex isOwnerProcess ]

    wait [ self waitFor: nil ]
    waitFor: event [ self waitFor: event maxMilliseconds: nil ]
    waitMaxMilliseconds: time [ ^self waitFor: nil maxMilliseconds: time ]

    waitFor: event maxMilliseconds: timeOrNil [
        ^self privateAsWaiterFor: event do: [:waiter | self privatePark: waiter within: timeOrNil]
    ]

    waitUntil: aBlock [ self waitUntil: aBlock for: nil ]
    waitUntil: aBlock for: event [ self waitUntil: aBlock for: event maxMilliseconds: nil ]
    waitUntil: aBlock maxMilliseconds: time [ ^self waitUntil: aBlock for: nil maxMilliseconds: time ]

    waitUntil: aBlock for: event maxMilliseconds: timeOrNil [
        "The time limit is on all the waits together."
        | limit |
        limit := timeOrNil ifNotNil: [Delay untilMilliseconds: Time millisecondClock + (Processor privateMillisecondsIn: timeOrNil)].
        ^self privateAsWaiterFor: event do: [:waiter | | holds inTime |
            inTime := true.
            [(holds := aBlock value) or: [inTime not]] whileFalse: [inTime := self privatePark: waiter within: limit].
            holds]
    ]

    waitWhile: aBlock [ self waitWhile: aBlock for: nil ]
    waitWhile: aBlock for: event [ self waitWhile: aBlock for: event maxMilliseconds: nil ]
    waitWhile: aBlock maxMilliseconds: time [ ^self waitWhile: aBlock for: nil maxMilliseconds: time ]

    waitWhile: aBlock for: event maxMilliseconds: timeOrNil [
        ^self waitUntil: [aBlock value not] for: event maxMilliseconds: timeOrNil
    ]

    signal [ self signal: nil ]

    signal: event [
        "Wake the longest waiter for the event or, if there is none, for the default event."
        self privateChange: [
            ((self privateTakeWaiterFor: event) ifNil: [self privateTakeWaiterFor: nil]) ifNotNil: [:waiter | waiter wakeAlone]]
    ]

    signalAll [ self signalAll: nil ]

    signalAll: event [
        "Wake all that wait for the event or for the default event."
        self privateChange: [self privateWakeAll: event; privateWakeAll: nil]
    ]

    signalReallyAll [
        self privateChange: [conditions keys asArray do: [:event | self privateWakeAll: event]]
    ]

    privateChange: aBlock [
        <category: 'private'>
        self privateCheckOwner.
        aBlock valueUninterruptably
    ]

    privateCheckOwner [
        <category: 'private'>
        mutex isOwnerProcess ifFalse: [InvalidState signalOn: self reason: 'wait and signal only inside #critical:']
    ]

    privateWakeAll: event [
        <category: 'private'>
        (conditions removeKey: event ifAbsent: [#()]) do: [:waiter | waiter wake]
    ]

    privateTakeWaiterFor: event [
        <category: 'private'>
        | waiter |
        [
            waiter := self privateDequeue: (conditions at: event ifAbsent: [^nil]) first.
            waiter isGone
        ] whileTrue.
        ^waiter
    ]

    privateDequeue: waiter [
        <category: 'private'>
        | waiters |
        waiters := conditions at: waiter event.
        waiters first == waiter ifTrue: [waiters removeFirst] ifFalse: [waiters remove: waiter].
        waiters isEmpty ifTrue: [conditions removeKey: waiter event].
        ^waiter
    ]

    privateAsWaiterFor: event do: aBlock [
        <category: 'private'>
        | waiter |
        self privateCheckOwner.
        waiter := MonitorWaiter new event: event.
        ^[waiter attend: aBlock] ifCurtailed: [waiter wasWokenAlone ifTrue: [self signal: event]]
    ]

    privatePark: waiter within: timeOrNil [
        "Leave the monitor until the waiter is woken, and answer whether it was. Whatever happens, enter again."
        <category: 'private'>
        | depth |
        [
            [
                (conditions at: waiter event ifAbsentPut: [OrderedCollection new]) add: waiter reset.
                depth := mutex privateDepth.
                depth timesRepeat: [mutex privateRelease]
            ] valueUninterruptably.
            waiter waitWithin: timeOrNil
        ] ensure: [
            depth ifNotNil: [
                depth timesRepeat: [mutex privateAcquire].
                waiter wasWoken ifFalse: [self privateDequeue: waiter]]].
        ^waiter wasWoken
    ]
]
