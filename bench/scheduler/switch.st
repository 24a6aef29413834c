"The cost of a switch. The argument is how many processes are ready; they yield ten million times in all."

| count rounds switches done start |
count := Smalltalk arguments first asNumber.
rounds := 10000000 // count.
switches := 0.
done := Semaphore new.
count timesRepeat: [
    [Processor yield. rounds timesRepeat: [switches := switches + 1. Processor yield]. done signal] fork].
Processor yield.
start := Time nanosecondClock.
count timesRepeat: [done wait].
Transcript showCr: 'ms ' , ((Time nanosecondClock - start) / 1000000.0) printString.
Transcript showCr: 'result ' , switches printString
