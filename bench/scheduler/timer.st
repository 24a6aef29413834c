"A process that a timer wakes every 5 ms, beside 1,000 that never stop."

1000 timesRepeat: [[| count | count := 0. [count := (count + 1) bitAnd: 16rFFFF] repeat] fork].
[[5 milliSeconds wait] repeat] forkAt: Processor highIOPriority.
