"Two of each computation: at home, at home once workers have been used, or offloaded. The second argument says how many
rounds to run, of which the fastest counts: each thread compiles for itself, and takes a few rounds to warm up."

| place round best result |
place := Smalltalk arguments first.
round := [| job |
    job := [(Work numeric: 100000) + (Work collections: 250)].
    place = 'workers'
        ifTrue: [(Future all: {job offload. job offload}) value]
        ifFalse: [{job value. job value}]].
place = 'beside' ifTrue: [(Future all: {[Work numeric: 1] offload. [Work collections: 1] offload}) value].
best := ((1 to: Smalltalk arguments last asNumber) collect: [:each | Time microsecondsToRun: [result := round value]]) min.
('ms ' , (best / 1000.0) printString) displayNl.
('result ' , result printString) displayNl
