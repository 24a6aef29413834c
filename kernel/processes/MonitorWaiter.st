Object subclass: MonitorWaiter [
    | event semaphore woken |
    <comment: 'One process that waits in a Monitor. Having a semaphore of its own, it cannot miss a signal that comes between leaving the monitor and waiting.'>
    <category: 'private'>

    event [ ^event ]
    event: anObject [ event := anObject ]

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
