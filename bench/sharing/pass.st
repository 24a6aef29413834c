"Gives a shared array to a worker, which answers its last element. The time is that of the best round."
| shared count pass times |
shared := (Array new: Smalltalk arguments first asInteger withAll: 1) asShared.
count := 10000.
pass := [:array | count timesRepeat: [[array at: array size] offload value]].
times := (1 to: 8) collect: [:round | Time microsecondsToRun: [pass value: shared]].
('us ' , ((times inject: times first into: [:a :b | a min: b]) / count asFloat) printString) displayNl
