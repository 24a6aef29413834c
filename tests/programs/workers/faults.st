"A worker that dies fails its futures, abandons its mutexes and is replaced."
"options: --workers 1"

| worker lock held future lost |
worker := Isolate workers first.
lock := Mutex new.
held := Semaphore new.
lost := Future new.
worker whenLost: [:cause | lost resolve: cause].
future := [lock critical: [held signal. [true] whileTrue]] offload.
held wait.
worker kill.
([future value] on: WorkerLost do: [:e | e messageText]) displayNl. "=> worker 1 was killed"
lost value displayNl. "=> worker 1 was killed"
([lock critical: ['wrong']] on: MutexAbandoned do: [:e | 'abandoned']) displayNl. "=> abandoned"
([(worker offload: [1]) value] on: WorkerLost do: [:e | e messageText]) displayNl. "=> worker 1 has been lost"
{worker isAlive. [Processor isolateId] offload value. Isolate statistics at: #lost} printNl. "=> (false 2 1 )"

"no stress: its work is in the pool"
