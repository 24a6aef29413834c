"options: --workers 1"
"no stress: the report is the same in every mode"
"exit: 3"
"stderr: deadlock: 2 processes wait for each other"
"stderr: waits for Mutex 'left', held by process 'main' on the main thread"
"stderr: waits for Mutex 'right', held by process 'far' on worker 1"
| left right holding |
left := Mutex new name: 'left'.
right := Mutex new name: 'right'.
holding := Semaphore new.
left critical: [
    [Processor activeProcess name: 'far'. right critical: [holding signal. left critical: []]] forkOnWorker.
    holding wait.
    right critical: []]
