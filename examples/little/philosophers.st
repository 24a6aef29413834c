"Dining philosophers. Each is a process, each fork a semaphore. All pick up the lower-numbered of their forks first,
so no circle of waiting can form.

    skein --dialect little examples/little/philosophers.st"

Class Philosopher
| name firstFork secondFork |
[
    new: aString
        name <- aString
|
    uses: aFork then: anotherFork
        firstFork <- aFork.
        secondFork <- anotherFork
|
    eat: course
        firstFork wait.
        selfProcess yield.
        secondFork wait.
        (name , ' eats course ' , course) print.
        selfProcess yield.
        secondFork signal.
        firstFork signal
]

Class Main
[
    main        | names forks done |
        names <- #('Hypatia' 'Kant' 'Laozi' 'Plato' 'Spinoza').
        forks <- names collect: [:each | Semaphore new: 1].
        done <- Semaphore new.
        names binaryDo: [:seat :name | self seat: name at: seat with: forks signalling: done].
        names size timesRepeat: [done wait].
        'The table is cleared' print
|
    seat: name at: left with: forks signalling: done        | right guest |
        right <- left \\ forks size + 1.
        guest <- (Philosopher new: name) ; uses: (forks at: (left min: right)) then: (forks at: (left max: right)).
        [:courses |
            (1 to: courses) do: [:course | guest eat: course].
            done signal] forkWith: #(3)
]

Main new main
