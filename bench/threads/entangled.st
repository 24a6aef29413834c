"Busy processes that can gain nothing by moving, since they keep using the same objects."

| lock table count done |
lock := Mutex new.
table := Dictionary new.
count := 0.
done := Semaphore new.
Work report: [
    1 to: 4 do: [:worker |
        [
            1 to: 3000000 do: [:each |
                lock critical: [count := count + 1. table at: each \\ 1000 put: worker].
                each \\ 1000 = 0 ifTrue: [Processor yield]].
            done signal
        ] forkAt: Processor userBackgroundPriority].
    4 timesRepeat: [done wait].
    count + table size]
