"Arguments: the kind of work and its size. Each kind answers the size again, counted from what it did."

Object subclass: Work [
    processes: count [
        | gate done finished |
        gate := Semaphore new.
        done := Semaphore new.
        finished := 0.
        count timesRepeat: [[gate wait. finished := finished + 1. done signal] fork].
        Processor yield.
        count timesRepeat: [gate signal].
        count timesRepeat: [done wait].
        ^finished
    ]

    timers: count [
        | done woken |
        done := Semaphore new.
        woken := 0.
        1 to: count do: [:index |
            [(Delay forMilliseconds: index * 7919 \\ 1000003 + 1) wait. woken := woken + 1. done signal] fork].
        count timesRepeat: [done wait].
        ^woken
    ]

    sequence: count [
        | queue taken |
        queue := OrderedCollection new.
        1 to: count do: [:index | index odd ifTrue: [queue addFirst: index] ifFalse: [queue addLast: index]].
        taken := 0.
        [queue isEmpty] whileFalse: [queue removeFirst. taken := taken + 1].
        ^taken
    ]

    dictionary: count [
        | table |
        table := Dictionary new.
        1 to: count do: [:index | table at: index * 1024 put: index].
        ^(1 to: count) count: [:index | (table removeKey: index * 1024) = index]
    ]

    strings: count [
        | names |
        names := Set new.
        1 to: count do: [:index | names add: 'name' , index printString].
        ^names size
    ]

    sorting: count [
        ^((1 to: count) collect: [:index | index * 7919 \\ 1000003]) asSortedCollection asArray size
    ]

    text: count [
        | stream |
        stream := WriteStream on: String new.
        1 to: count do: [:index | stream print: index; space].
        ^stream contents occurrencesOf: Character space
    ]
]

('result ' , (Work new perform: (Smalltalk arguments first , ':') asSymbol with: Smalltalk arguments last asNumber) printString)
    displayNl
