ExceptionSet subclass: SignalSet [
    <comment: 'Several signals or exception classes for one handler.'>
    <category: 'Kernel-Signals'>

    SignalSet class >> anySignal [ ^self with: Exception ]
    SignalSet class >> with: aSignal [ ^self withAll: {aSignal} ]
    SignalSet class >> with: first with: second [ ^self withAll: {first. second} ]
    SignalSet class >> with: first with: second with: third [ ^self withAll: {first. second. third} ]

    SignalSet class >> with: first with: second with: third with: fourth [
        ^self withAll: {first. second. third. fourth}
    ]

    SignalSet class >> withAll: signals [
        | set |
        set := self new.
        signals do: [:each | set add: each].
        ^set
    ]

    size [ ^selectors size ]
    includes: aSignal [ ^selectors includes: aSignal ]
    do: aBlock [ selectors do: aBlock ]

    remove: aSignal [
        selectors := selectors copyWithout: aSignal.
        ^aSignal
    ]
]
