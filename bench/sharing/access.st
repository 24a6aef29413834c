"One thread works on an object that is shared, or private, or private while others of its class are shared."
Object subclass: Tally [
    | count |
    initialize [ count := 0 ]
    count [ ^count ]
    bump [ count := count + 1 ]
]
| mode prepare kinds result |
mode := Smalltalk arguments last.
prepare := [:object |
    mode = 'beside' ifTrue: [object copy asShared].
    mode = 'shared' ifTrue: [object asShared] ifFalse: [object]].
kinds := Dictionary new.
kinds at: 'fields' put: [| tally |
    tally := prepare value: Tally new.
    50000000 timesRepeat: [tally bump].
    tally count].
kinds at: 'elements' put: [| array |
    array := prepare value: (Array new: 1000 withAll: 0).
    50000 timesRepeat: [1 to: 1000 do: [:i | array at: i put: (array at: i) + 1]].
    array last].
kinds at: 'dictionary' put: [| table |
    table := prepare value: Dictionary new.
    1000 timesRepeat: [1 to: 1000 do: [:i | table at: i put: (table at: i ifAbsent: [0]) + 1]].
    table at: 1000].
kinds at: 'mutex' put: [| mutex count |
    mutex := prepare value: Mutex new.
    count := 0.
    3000000 timesRepeat: [mutex critical: [count := count + 1]].
    count].
('ms ' , (Time millisecondsToRun: [result := (kinds at: Smalltalk arguments first) value]) printString) displayNl.
('result ' , result printString) displayNl
