"Two background computations, written as they would be for any Smalltalk. The arguments are their sizes."

| sizes numeric built done |
sizes := Smalltalk arguments collect: [:each | each asNumber].
done := Semaphore new.
Work report: [
    [numeric := Work numeric: sizes first. done signal] forkAt: Processor userBackgroundPriority.
    [built := Work collections: sizes last. done signal] forkAt: Processor userBackgroundPriority.
    ('firstMs ' , (Time millisecondsToRun: [done wait]) printString) displayNl.
    done wait.
    numeric + built]
