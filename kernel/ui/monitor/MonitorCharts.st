VerticalPanelView subclass: MonitorCharts [
    | history timeline queues latency heap |
    <comment: 'The charts of the monitor. history holds the latest samples, each a pair of the ThreadSamples and the bytes used in the shared heap.'>

    MonitorCharts class >> millisecondsPerSample [ ^250 ]

    initialize [
        | row |
        super initialize.
        history := OrderedCollection new: 120 withAll: {#(). 0}.
        timeline := self add: ((TimelineChart label: 'Who ran when') caption: 'last 30 seconds'; yourself).
        row := self add: (HorizontalPanelView new horizontalLayout: #fit; verticalLayout: #fit; yourself).
        queues := row add: (Chart label: 'Queue lengths').
        latency := row add: ((Chart label: 'Wake-up latency') unit: 'ms'; yourself).
        heap := row add: ((Chart label: 'Shared heap') unit: 'MB'; yourself)
    ]

    record: threads heapUse: bytes [ history addLast: {threads. bytes}; removeFirst ]

    redraw [
        timeline series: self lanes.
        queues series: {
            'ready' -> (self totals: #ready).
            'timers' -> (self totals: #timers).
            'mailboxes' -> (self totals: #messages)}.
        latency series: {'mean' -> (self greatest: #meanLatency). 'longest' -> (self greatest: #longestLatency)}.
        heap series: {'used' -> (history collect: [:each | each second / 1.0e6])}
    ]

    totals: figure [
        <category: 'private'>
        ^history collect: [:each | each first sum: figure]
    ]

    greatest: figure [
        <category: 'private'>
        ^history collect: [:each | each first inject: 0 into: [:most :thread | most max: (figure value: thread)]]
    ]

    lanes [
        "Always as many, so that the page does not jump: those that ran most, by name, and then blank ones."
        <category: 'private'>
        | lanes busiest |
        lanes := Dictionary new.
        history doWithIndex: [:sample :index |
            sample first do: [:thread |
                thread runnersDo: [:name :share |
                    (lanes at: name ifAbsentPut: [Array new: history size withAll: 0]) at: index put: share]]].
        busiest := ((lanes associations collect: [:each | each value sum -> each]) sort: [:a :b | a >= b]) take: 6.
        ^(busiest collect: [:each | each value]) sort forceTo: 6 paddingWith: '' -> #()
    ]
]
