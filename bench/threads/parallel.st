"Two of each computation: at home, at home once workers have been used, or offloaded. The second argument says how many
rounds come before the one that is timed: each thread compiles for itself, and takes a few rounds to warm up."

| place round |
place := Smalltalk arguments first.
round := [| job |
    job := [(Work numeric: 200000) + (Work collections: 500)].
    place = 'workers'
        ifTrue: [(Future all: {job offload. job offload}) value]
        ifFalse: [{job value. job value}]].
place = 'beside' ifTrue: [(Future all: {[Work numeric: 1] offload. [Work collections: 1] offload}) value].
Smalltalk arguments last asNumber timesRepeat: [round value].
Work report: round
