"The build runs this to fill V8's code cache with what most programs need: the reader, both tiers and the scheduler."

Object subclass: Sample [
    | total |
    initialize [ total := 0.5 ]
    add: aCollection [ aCollection do: [:each | each > 1 ifTrue: [total := total + (each * 2)]]. ^total ]
]

| sample done ping pong |
sample := Sample new.
done := Semaphore new.
[1 to: 4000 do: [:each | sample add: {each. 2}]. done signal] fork.
done wait.
ping := SharedQueue new.
pong := SharedQueue new.
[1000 timesRepeat: [pong nextPut: ping next + 1]] fork.
[1 to: 1000 do: [:each | ping nextPut: each. pong next]] value.
[1 / 0] on: ZeroDivide do: [:error | error return: 0].
(Dictionary new at: #total put: (sample add: #()); yourself) printNl.
('warm' , ' up') displayNl
