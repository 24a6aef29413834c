"A service that counts primes on worker threads, and answers other requests meanwhile.

     skein examples/compute-service.st [-- PORT]

     curl http://127.0.0.1:8000/primes/20000000 &
     curl http://127.0.0.1:8000/health

 A client that gives up, or a count that takes over a minute, ends the work on its worker too."

Object subclass: Primes [
    Primes class >> countUpTo: limit [ ^(2 to: limit) count: [:each | self includes: each] ]

    Primes class >> includes: candidate [
        | divisor |
        divisor := 2.
        [divisor * divisor <= candidate] whileTrue: [
            candidate \\ divisor = 0 ifTrue: [^false].
            divisor := divisor + 1].
        ^true
    ]
]

| server |
server := HttpServer new.
server get: '/primes/:limit' onWorkerDo: [:request |
    | limit |
    limit := request at: #limit.
    (limit allSatisfy: [:each | each isDigit]) ifFalse: [HttpError badRequest: 'the limit must be a whole number'].
    {#primes -> (Primes countUpTo: limit asInteger). #isolate -> Processor isolateId}].
server get: '/health' do: [{#status -> 'ok'. #connections -> server connectionCount}].
server metricsAt: '/metrics'.
server listenOn: (Smalltalk arguments at: 1 ifAbsent: ['8000']) asInteger.

('Computing at %1/primes/1000000' % {server url}) displayNl
