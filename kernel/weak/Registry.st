Object subclass: Registry [
    | references executors lock |
    <comment: 'Releases what an object held once it has died. A dead object cannot be sent anything, so each is registered with an executor, which is sent #finalize in its place and must not refer to it. Any process may use a registry. It lives at least as long as it has entries.'>
    <category: 'Kernel-Weak'>
    <alias: #WeakRegistry>
    <alias: #FinalizationRegistry>

    Default := nil.
    InUse := nil.

    Registry class >> default [
        ^Default ifNil: [self privateDefault: self new]
    ]

    Registry class >> privateDefault: aRegistry [
        "Another process may have been quicker."
        <category: 'private'>
        ^Default ifNil: [Default := aRegistry]
    ]

    initialize [
        references := WeakKeyIdentityDictionary new.
        executors := IdentityDictionary new.
        lock := Mutex new
    ]

    register: anObject [
        ^self register: anObject as: anObject executor
    ]

    register: anObject as: executor [
        "The executor may also be a block, which is evaluated. It replaces any that anObject had here."
        executor == anObject ifTrue: [^InvalidArgument signalOn: executor reason: 'an object cannot be its own executor'].
        self privateChange: [
            executors
                at: (references at: anObject ifAbsentPut: [WeakReference to: anObject owner: self])
                put: executor].
        ^anObject
    ]

    registerChange: anObject [
        "Take a new executor, because the state of anObject has changed."
        ^self register: anObject
    ]

    unregister: anObject [
        self privateChange: [
            (references removeKey: anObject ifAbsent: [nil]) ifNotNil: [:reference |
                executors removeKey: reference.
                reference value: nil]].
        ^anObject
    ]

    add: anObject [ ^self register: anObject ]
    add: anObject executor: executor [ ^self register: anObject as: executor ]
    add: anObject finalizer: executor [ ^self register: anObject as: executor ]
    remove: anObject [ ^self unregister: anObject ]

    remove: anObject ifAbsent: aBlock [
        ^(self includes: anObject) ifTrue: [self unregister: anObject] ifFalse: [aBlock value]
    ]

    includes: anObject [ ^lock critical: [references includesKey: anObject] ]
    contents [ ^lock critical: [references keys asArray] ]
    contentsDo: aBlock [ self contents do: aBlock ]
    do: aBlock [ self contentsDo: aBlock ]
    size [ ^lock critical: [references size] ]
    isEmpty [ ^self size = 0 ]

    informDispose: executor [
        "Sent for each object that has died, in a process of its own."
        executor isBlock ifTrue: [^executor value].
        (executor respondsTo: #disposed) ifTrue: [executor disposed] ifFalse: [executor finalize]
    ]

    privateChange: aBlock [
        <category: 'private'>
        ^lock critical: [
            aBlock ensure: [
                [InUse isNil ifTrue: [InUse := IdentitySet new].
                executors isEmpty ifTrue: [InUse remove: self ifAbsent: []] ifFalse: [InUse add: self]]
                    valueUninterruptably]]
    ]

    privateLost: lost [
        "An executor that fails or waits must not hold up the others."
        <category: 'private'>
        (self privateChange: [lost collect: [:each | executors removeKey: each ifAbsent: [nil]]]) do: [:executor |
            executor isNil ifFalse: [[self informDispose: executor] fork name: 'finalizer']]
    ]
]
