Object subclass: MonitorWaiter [
    | event semaphore woken isGone |
    <comment: 'One process that waits in a Monitor. Having a semaphore of its own, it cannot miss a signal that comes between leaving the monitor and waiting.'>
    <category: 'private'>

    event [ ^event ]
    event: anObject [ event := anObject ]

    attend: aBlock [
        "A hard termination leaves the receiver in the monitor's list, where it must not use up a signal."
        <releases>
        isGone := false.
        ^[aBlock value: self] ifCurtailed: [isGone := true]
    ]

    isGone [ ^isGone ]

    reset [
        semaphore := Semaphore new name: (event ifNil: ['a signal in a Monitor'] ifNotNil: [event printString , ' in a Monitor']).
        woken := nil
    ]

    waitWithin: timeOrNil [ semaphore waitTimeoutMSecs: timeOrNil ]

    wake [
        woken := #withOthers.
        semaphore signal
    ]

    wakeAlone [
        woken := #alone.
        semaphore signal
    ]

    wasWoken [ ^woken notNil ]
    wasWokenAlone [ ^woken == #alone ]
]
