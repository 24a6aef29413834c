Object subclass: ParallelLoop [
    | elements block results chunkSize nextIndex running finished |
    <category: 'private'>
    <comment: 'I evaluate a block for many elements on the workers. The elements go out in chunks, one to each worker at a time, so a worker that gets easy ones takes more. There are several chunks for each worker, but not many, because the block and what it reaches are copied with each.'>

    ParallelLoop class >> over: aCollection collect: aBlock [
        "Answer an Array of the results, in the order of #do:."
        | elements |
        elements := OrderedCollection new.
        aCollection do: [:each | elements add: each].
        ^self new evaluate: aBlock over: elements asArray
    ]

    ParallelLoop class >> job: aBlock on: chunk [
        "Made here so that it captures nothing else."
        ^[chunk collect: [:each | aBlock value: each]]
    ]

    chunksPerWorker [ ^8 ]

    evaluate: aBlock over: anArray [
        | workerCount |
        block := aBlock.
        elements := anArray.
        results := Array new: elements size.
        workerCount := Isolate workers size.
        chunkSize := (elements size / (workerCount * self chunksPerWorker)) ceiling.
        nextIndex := 1.
        running := IdentityDictionary new.
        finished := SharedQueue new.
        [workerCount timesRepeat: [self sendNextChunk]. self gather]
            ifCurtailed: [running keysDo: [:each | each cancel; failure]].
        ^results
    ]

    sendNextChunk [
        | last future |
        nextIndex > elements size ifTrue: [^self].
        last := nextIndex + chunkSize - 1 min: elements size.
        future := (self class job: block on: (elements copyFrom: nextIndex to: last)) offload.
        running at: future put: nextIndex.
        future privateWhenSettled: [finished nextPut: future].
        nextIndex := last + 1
    ]

    gather [
        [running isEmpty] whileFalse: [| future first chunk |
            future := finished next.
            first := running removeKey: future.
            chunk := future value.
            self sendNextChunk.
            results replaceFrom: first to: first + chunk size - 1 with: chunk startingAt: 1]
    ]
]
