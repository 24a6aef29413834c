"Gives a shared array to a worker, which answers its last element."
| shared count pass |
shared := (Array new: Smalltalk arguments first asInteger withAll: 1) asShared.
count := 20000.
pass := [:array | count timesRepeat: [[array at: array size] offload value]].
pass value: shared.
('us ' , ((Time millisecondsToRun: [pass value: shared]) * 1000.0 / count) printString) displayNl
