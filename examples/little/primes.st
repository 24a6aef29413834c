"A prime sieve made of generators: objects that answer one element to #first and another to each #next. Every prime
that is found adds a filter for its multiples to the chain.

    skein --dialect little examples/little/primes.st"

Class Filter :Collection
| source prime |
[
    on: aGenerator without: aNumber
        source <- aGenerator.
        prime <- aNumber
|
    next        | candidate |
        [(candidate <- source next) notNil] whileTrue: [
            candidate \\ prime = 0 ifFalse: [^ candidate]].
        ^ nil
]

Class Primes :Collection
| limit source prime |
[
    new: aNumber
        limit <- aNumber
|
    first
        source <- 2 to: limit.
        ^ prime <- source first
|
    next
        source <- Filter new on: source without: prime.
        ^ prime <- source next
]

Class Main
[
    main
        (Primes new: 50) print.
        ((Primes new: 1000) size printString , ' primes below 1000') print
]

Main new main
