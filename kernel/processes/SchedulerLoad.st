Object subclass: SchedulerLoad [
    | lock |
    <comment: 'The built-in workload of skein load-test. Each of its processes runs one of these methods until the test ends.'>
    <category: 'private'>

    compute [
        [self work: 1000] repeat
    ]

    cooperate [
        [self work: 1000. Processor yield] repeat
    ]

    doze [
        | delay |
        delay := Delay forMilliseconds: Processor activeProcess id \\ 10 + 1.
        [delay wait. self work: 1000] repeat
    ]

    contend [
        "Giving way while holding the lock makes sure that others find it taken."
        [lock critical: [self work: 1000. Processor yield]] repeat
    ]

    work: steps [
        | state |
        state := 1.
        1 to: steps do: [:step | state := (state * 31 + step) bitAnd: 16rFFFFF].
        ^state
    ]
]
