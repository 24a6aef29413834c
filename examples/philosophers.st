"Five philosophers share five forks. Each is a process, and each fork a Mutex.

 Everyone picks up the lower-numbered fork first, so they cannot deadlock. Take `sort` away below, and
 `skein explore examples/philosophers.st` finds a schedule in which they do."

| names forks doing meals show waiter |
names := #('Hypatia' 'Kant' 'Laozi' 'Arendt' 'Averroes').
forks := (1 to: 5) collect: [:number | Mutex new name: 'fork ' , number printString].
doing := Array new: 5 withAll: 'thinks'.
meals := Array new: 5 withAll: 0.
show := [:row | (row inject: '' into: [:line :each | line , (each displayString padRightTo: 11)]) trimRight displayNl].

show value: names.
waiter := [[100 milliSeconds wait. show value: doing] repeat] forkAt: Processor userInterruptPriority.

ProcessGroup do: [:table |
    1 to: 5 do: [:seat | | pair philosopher |
        pair := {seat. seat \\ 5 + 1} sort.
        philosopher := table fork: [
            3 timesRepeat: [
                doing at: seat put: '...'.
                (forks at: pair first) critical: [
                    (forks at: pair last) critical: [
                        doing at: seat put: 'EATS'.
                        (150 to: 250) atRandom milliSeconds wait.
                        meals at: seat put: (meals at: seat) + 1.
                        doing at: seat put: 'thinks']].
                (50 to: 250) atRandom milliSeconds wait].
            doing at: seat put: 'has left'].
        philosopher name: (names at: seat)]].

waiter terminate.
show value: (meals collect: [:count | count printString , ' meals']).
