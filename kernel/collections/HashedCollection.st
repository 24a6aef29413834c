Collection subclass: HashedCollection [
    | tally array buckets firstSlot freeSlot |
    <comment: 'A collection that finds its entries by the hash of their keys and enumerates them in the order they were added.

An entry takes three slots of array: the entry itself, the hash of its key (nil once it is removed), and the slot of the next entry in its bucket (nil for the last). Those in use lie from firstSlot up to freeSlot. buckets holds the slot of the first entry of each chain. Its size is a prime, and chains do not run into each other, so hashes that are consecutive or share their low bits cost nothing extra. Looking up never writes.'>

    HashedCollection class >> new [ ^self basicNew setCapacity: 5; initialize; yourself ]

    HashedCollection class >> new: capacity [ ^self basicNew setCapacity: capacity; initialize; yourself ]

    size [ ^tally ]

    capacity [ ^buckets size ]

    removeAll [ self setCapacity: 5 ]

    rehash [
        "Needed after a key has changed its hash."
        | entries |
        entries := self entryArray.
        self setCapacity: tally.
        entries do: [:each |
            | key hash |
            key := self keyOf: each.
            hash := self hashOf: key.
            (self slotOf: key hash: hash) ifNil: [self addEntry: each hash: hash]]
    ]

    findObjectIndex: key [
        "A number that tells the entry for key from all others; for a new key, the one that it would get."
        ^((self slotOf: key) ifNil: [freeSlot]) // 3 + 1
    ]

    postCopy [
        array := array copy.
        buckets := buckets copy
    ]

    hashOf: key [
        <category: 'private'>
        ^key hash
    ]

    is: key sameAs: otherKey [
        <category: 'private'>
        ^key == otherKey or: [key = otherKey]
    ]

    keyOf: entry [
        <category: 'private'>
        ^entry
    ]

    slotOf: key [
        <category: 'private'>
        ^self slotOf: key hash: (self hashOf: key)
    ]

    slotOf: key hash: hash [
        "The slot of the entry for key, or nil."
        <category: 'private'>
        | slot |
        slot := buckets at: hash \\ buckets size + 1.
        [slot == nil or: [(array at: slot + 1) = hash and: [self is: key sameAs: (self keyOf: (array at: slot))]]]
            whileFalse: [slot := array at: slot + 2].
        ^slot
    ]

    addEntry: entry hash: hash [
        "No entry has the same key."
        <category: 'private'>
        freeSlot > array size ifTrue: [self grow].
        self link: entry hash: hash
    ]

    link: entry hash: hash [
        <category: 'private'>
        | bucket slot |
        bucket := hash \\ buckets size + 1.
        slot := freeSlot.
        array at: slot put: entry; at: slot + 1 put: hash; at: slot + 2 put: (buckets at: bucket).
        buckets at: bucket put: slot.
        freeSlot := slot + 3.
        tally := tally + 1
    ]

    removeSlot: slot [
        "Answers the entry. The others stay where they are, so it is safe to remove while enumerating."
        <category: 'private'>
        | entry |
        entry := array at: slot.
        self unlink: slot.
        array at: slot put: nil; at: slot + 1 put: nil.
        tally := tally - 1.
        [firstSlot < freeSlot and: [(array at: firstSlot + 1) == nil]] whileTrue: [firstSlot := firstSlot + 3].
        ^entry
    ]

    unlink: slot [
        <category: 'private'>
        | bucket previous |
        bucket := (array at: slot + 1) \\ buckets size + 1.
        previous := buckets at: bucket.
        previous = slot ifTrue: [^buckets at: bucket put: (array at: slot + 2)].
        [(array at: previous + 2) = slot] whileFalse: [previous := array at: previous + 2].
        array at: previous + 2 put: (array at: slot + 2)
    ]

    entriesDo: aBlock [
        <category: 'private'>
        | slots |
        slots := array.
        firstSlot to: freeSlot - 3 by: 3 do: [:slot |
            (slots at: slot + 1) == nil ifFalse: [aBlock value: (slots at: slot)]]
    ]

    entryArray [
        <category: 'private'>
        | result index |
        result := Array new: tally.
        index := 0.
        self entriesDo: [:each | result at: (index := index + 1) put: each].
        ^result
    ]

    grow [
        "Also drops the slots of removed entries, so the table may come out smaller."
        <category: 'private'>
        | old start stop |
        old := array.
        start := firstSlot.
        stop := freeSlot - 3.
        self setCapacity: tally * 2 + 1.
        start to: stop by: 3 do: [:slot |
            (old at: slot + 1) ifNotNil: [:hash | self link: (old at: slot) hash: hash]]
    ]

    setCapacity: capacity [
        <category: 'private'>
        | prime |
        prime := self primeFrom: capacity.
        array := Array new: prime * 3.
        buckets := Array new: prime.
        tally := 0.
        firstSlot := freeSlot := 1
    ]

    primeFrom: minimum [
        <category: 'private'>
        | candidate divisor |
        minimum <= 5 ifTrue: [^5].
        candidate := minimum ceiling bitOr: 1.
        divisor := 3.
        [divisor * divisor <= candidate] whileTrue: [
            candidate \\ divisor = 0
                ifTrue: [candidate := candidate + 2. divisor := 3]
                ifFalse: [divisor := divisor + 2]].
        ^candidate
    ]
]
