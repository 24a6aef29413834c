"Two background computations, written as they would be for any Smalltalk. The argument scales both, which take about
equally long: two threads could not halve the time otherwise."

| scale numeric built done |
scale := Smalltalk arguments first asNumber.
done := Semaphore new.
Work report: [
    [numeric := Work numeric: 950000 * scale. done signal] forkAt: Processor userBackgroundPriority.
    [built := Work collections: 1900 * scale. done signal] forkAt: Processor userBackgroundPriority.
    done wait; wait.
    numeric + built]
