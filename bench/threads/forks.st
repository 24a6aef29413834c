"Two background computations, written as they would be for any Smalltalk."

| numeric built done |
done := Semaphore new.
Work report: [
    [numeric := Work numeric: 5400000. done signal] forkAt: Processor userBackgroundPriority.
    [built := Work collections: 7000. done signal] forkAt: Processor userBackgroundPriority.
    done wait; wait.
    numeric + built]
