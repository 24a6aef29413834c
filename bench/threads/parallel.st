"Two of each computation: at home, at home once workers have been used, or offloaded. Each place is warmed first."

| place jobs |
place := Smalltalk arguments first.
jobs := [:scale | | job |
    job := [(Work numeric: 20000 * scale) + (Work collections: 50 * scale)].
    place = 'workers'
        ifTrue: [(Future all: {job offload. job offload}) value]
        ifFalse: [{job value. job value}]].
place = 'beside' ifTrue: [(Future all: {[Work numeric: 1] offload. [Work collections: 1] offload}) value].
jobs value: 4.
Work report: [jobs value: 10]
