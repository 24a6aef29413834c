"options: --clock virtual"

| log p q gate |
log := OrderedCollection new.
show := [log asArray printNl. log removeAll].
gate := Semaphore new.

"terminateWithin: ends a cleanup that spins, at the caller's priority or above it."
#(30 40 50) do: [:priority |
    p := [[gate wait] ensure: [[] repeat]] forkAt: priority.
    1 milliSeconds wait.
    p exitAction: [log add: priority]; terminateWithin: 5 milliSeconds.
    log add: p state].
show value. "=> (30 #dead 40 #dead 50 #dead )"

"A cleanup that terminates its own process finishes, and nothing after it runs."
[[[] ensure: [[Processor terminateActive] ensure: [log add: 1]. log add: 2]. log add: #wrong] ensure: [log add: 3]] forkAt: 50.
[[] ensure: [Processor terminateActive]. log add: #wrong] forkAt: 50.
([[gate wait] ensure: [Processor terminateActive. log add: 4]] forkAt: 50) terminate.
show value. "=> (1 2 3 4 )"

"A handler for TerminateSignal is no cleanup."
([[gate wait] on: TerminateSignal do: [:e | Processor terminateActive. log add: #wrong]] forkAt: 50) terminate.
show value. "=> ()"

"Processes may terminate each other as they end."
p := [[gate wait] ensure: [q terminate. log add: #p]] forkAt: 50.
q := [gate wait] forkAt: 50.
q exitAction: [p terminate. log add: #q].
p terminate.
log add: p state; add: q state.
show value. "=> (#q #p #dead #dead )"
