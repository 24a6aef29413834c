"A worker sends many small messages to the main thread, which adds up their contents."
| kind count make measure stream sum |
kind := Smalltalk arguments first.
count := Smalltalk arguments last asInteger.
make := kind = 'integers' ifTrue: [[:i | i]] ifFalse: [kind = 'arrays' ifTrue: [[:i | {i. 1}]] ifFalse: [[:i | i printString]]].
measure := kind = 'integers' ifTrue: [[:each | each]] ifFalse: [kind = 'arrays' ifTrue: [[:each | each at: 1]] ifFalse: [[:each | each size]]].
stream := [:length | | queue total |
    queue := SharedQueue new.
    total := 0.
    [1 to: length do: [:i | queue nextPut: (make value: i)]. queue close] forkOnWorker.
    queue do: [:each | total := total + (measure value: each)].
    total].
stream value: count // 10.
('ms ' , (Time millisecondsToRun: [sum := stream value: count]) printString) displayNl.
('result ' , sum printString) displayNl
