"One empty offload after another."

| count |
count := Smalltalk arguments first asNumber.
count timesRepeat: [[] offload value].
Work report: [count timesRepeat: [[] offload value]. count]
