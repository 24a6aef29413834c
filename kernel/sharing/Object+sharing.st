Object extend [
    asShared [
        "Move the receiver, and all it reaches, into the heap that every thread reads and writes. Answer the receiver."
        <primitive: 'shared.share'>
    ]

    isShared [
        <primitive: 'shared.isShared'>
    ]

    at: index compareAndSwap: expected with: anObject [
        "In one step, store anObject if the element is identical to expected. Answer whether it was."
        <primitive: 'shared.swapElement'>
        <noPoll>
        (self privateIs: (self basicAt: index) sameAs: expected) ifFalse: [^false].
        self basicAt: index put: anObject.
        ^true
    ]

    at: index atomicAdd: aNumber [
        "In one step, add aNumber to the element. Answer the sum."
        | old sum |
        [old := self privateAtomicAt: index.
        sum := old + aNumber.
        self at: index compareAndSwap: old with: sum] whileFalse.
        ^sum
    ]

    instVarNamed: name compareAndSwap: expected with: anObject [
        "In one step, store anObject if the variable is identical to expected. Answer whether it was."
        ^self instVarAt: (self class indexOfInstVar: name) compareAndSwap: expected with: anObject
    ]

    instVarNamed: name atomicAdd: aNumber [
        "In one step, add aNumber to the variable. Answer the sum."
        ^self instVarAt: (self class indexOfInstVar: name) atomicAdd: aNumber
    ]

    instVarAt: index compareAndSwap: expected with: anObject [
        <primitive: 'shared.swapField'>
        <noPoll>
        (self privateIs: (self instVarAt: index) sameAs: expected) ifFalse: [^false].
        self instVarAt: index put: anObject.
        ^true
    ]

    instVarAt: index atomicAdd: aNumber [
        | old sum |
        [old := self instVarAt: index.
        sum := old + aNumber.
        self instVarAt: index compareAndSwap: old with: sum] whileFalse.
        ^sum
    ]

    privateAtomicAt: index [
        <category: 'private'>
        ^self basicAt: index
    ]

    privateIs: one sameAs: other [
        "Identity, except that Floats go by their value."
        <category: 'private'>
        <primitive: 'shared.isSame'>
    ]
]
