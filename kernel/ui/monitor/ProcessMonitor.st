TopView subclass: ProcessMonitor [
    | summary charts table |
    <comment: 'The window of --monitor: charts of the last half minute, the processes of all threads, and the actors. It runs at the highest priority, in daemons, so it neither waits for a busy program nor keeps a finished one alive.'>

    ProcessMonitor class >> open [ ^self new open; yourself ]

    initialize [
        super initialize.
        self label: 'Skein monitor'; width: 1.0; sizeFixed: true; closable: false.
        summary := self add: (Label label: 'Waiting for the first sample').
        charts := self add: MonitorCharts new.
        table := self add: MonitorTable new
    ]

    openModeless [
        self shown ifTrue: [^self].
        super openModeless.
        self own: Screen process; own: process.
        self whileOpen: 'monitor sampler' do: [self takeSample].
        self whileOpen: 'monitor table' do: [table refreshWhenAsked]
    ]

    close [
        super close.
        table askForRefresh
    ]

    takeSample [
        <category: 'private'>
        | sample threads |
        sample := self sampleAfter: MonitorCharts millisecondsPerSample.
        threads := sample first collect: [:each | ThreadSample from: each].
        charts record: threads heapUse: sample second.
        Screen isConnected ifFalse: [^self].
        charts redraw.
        table samplePassed.
        summary label: '%1 on %2, %3 scheduler' % {
            self count: (threads sum: [:each | each live]) of: 'process' plural: 'processes'.
            self count: threads size of: 'thread' plural: 'threads'.
            Processor policy}
    ]

    count: number of: singular plural: plural [
        <category: 'private'>
        ^number printString , ' ' , (number = 1 ifTrue: [singular] ifFalse: [plural])
    ]

    whileOpen: name do: aBlock [
        <category: 'private'>
        | worker |
        worker := [[self shown] whileTrue: [self run: aBlock]] newProcess.
        self own: worker.
        worker name: name; priority: Processor timingPriority; beDaemon; resume
    ]

    prepareProcess [
        <category: 'private'>
        super prepareProcess.
        process priority: Processor timingPriority; beDaemon
    ]

    own: aProcess [
        "Keeps it out of the charts, safe from the buttons, and first in line under the fair policy too."
        <category: 'private'>
        <primitive: 'monitor.own'>
    ]

    sampleAfter: milliseconds [
        <category: 'private'>
        <primitive: 'monitor.sample'>
    ]
]
