Object extend [
    finalize [
        "Release what the receiver's original held. Sent after its death, if it was registered."
    ]

    executor [
        "What a Registry sends #finalize once the receiver has died."
        ^self shallowCopyForFinalization
    ]

    shallowCopyForFinalization [
        ^self shallowCopy
    ]

    addToBeFinalized [
        "After the receiver has died, #finalize is sent to a copy that has its last named instance variables.
         If those lead back to the receiver, it never dies."
        (Registry default includes: self) ifFalse: [Registry default register: self as: self privateStandIn]
    ]

    removeToBeFinalized [
        Registry default unregister: self
    ]

    privateStandIn [
        <primitive: 'weak.standIn'>
        <category: 'private'>
        ^InvalidValue signalOn: self reason: 'only ordinary, private objects can be finalized'
    ]
]

SystemDictionary extend [
    garbageCollect [
        "Collect all garbage now. Weak references to it are then dead, and its finalizers have begun.
         Other processes may run meanwhile."
        <primitive: 'weak.collect'>
    ]

    compact [ self garbageCollect ]
    garbageCollectMost [ self garbageCollect ]
]
