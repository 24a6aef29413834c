"A little of everything for the monitor to show. Run it with:  skein --monitor examples/workshop.st
 It works for as many seconds as its argument says, 120 by default."

Object subclass: Ledger [
    | total |
    initialize [ total := 0 ]
    record: amount [
        (Delay forMilliseconds: 12) wait.
        ^total := total + amount
    ]
]

| seconds orders ledger work staff hire stock |
seconds := (Smalltalk arguments at: 1 ifAbsent: ['120']) asNumber.
orders := SharedQueue bounded: 50.
ledger := Ledger new asActor.
work := [:milliseconds |
    | stop |
    stop := Time millisecondClock + milliseconds.
    [Time millisecondClock < stop] whileTrue].

staff := OrderedCollection new.
hire := [:name :priority :job |
    staff add: ([[job value] repeat] newProcess name: name; priority: priority; timeSliced: true; resume; yourself)].

hire value: 'front desk' value: 50 value: [
    (Random between: 20 and: 120) timesRepeat: [orders nextPut: (Random between: 1 and: 9)].
    (Delay forMilliseconds: 2000) wait].
#('weaver' 'dyer' 'spinner') do: [:trade |
    hire value: trade value: 40 value: [
        | order |
        order := orders next.
        work value: order * trade size // 3.
        ledger record: order]].
hire value: 'sweeper' value: 20 value: [work value: 1500. (Delay forSeconds: 4) wait].

stock := OrderedCollection new asShared.
staff add: [
    Processor activeProcess name: 'warehouse'.
    [2000 timesRepeat: [stock add: (Array new: 40 withAll: 1)].
    stock size > 15000 ifTrue: [stock removeAll].
    (Delay forMilliseconds: 800) wait] repeat] forkOnWorker.

(Delay forSeconds: seconds) wait.
staff do: [:each | each terminate].
('Recorded: ' , (ledger record: 0) value printString) displayNl
