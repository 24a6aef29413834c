"A number goes to a worker and comes back one larger, over and over."
| count there back trips last |
count := Smalltalk arguments first asInteger.
there := SharedQueue new.
back := SharedQueue new.
[there do: [:each | back nextPut: each + 1]] forkOnWorker.
trips := [:length | | number |
    number := 0.
    length timesRepeat: [there nextPut: number. number := back next].
    number].
trips value: count // 10.
('ms ' , (Time millisecondsToRun: [last := trips value: count]) printString) displayNl.
('result ' , last printString) displayNl.
there close
