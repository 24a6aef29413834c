"Times the program that was loaded before this file. Each defines `Program run`, which answers an integer.
Arguments: how many runs, and optionally `preempted`, which has a timer interrupt the work every five milliseconds."

Eval [
    | ticker best result |
    (Smalltalk arguments includes: 'preempted') ifTrue: [
        ticker := [[(Delay forMilliseconds: 5) wait] repeat] forkAt: Processor userInterruptPriority].
    Smalltalk arguments first asNumber timesRepeat: [
        | start elapsed |
        start := Time nanosecondClock.
        result := Program new run.
        elapsed := Time nanosecondClock - start.
        best := best isNil ifTrue: [elapsed] ifFalse: [best min: elapsed]].
    ticker isNil ifFalse: [ticker terminate].
    Transcript showCr: 'ms ' , (best / 1000000.0) printString; showCr: 'result ' , result printString
]
