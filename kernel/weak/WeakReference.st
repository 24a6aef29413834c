Object subclass: WeakReference [
    | owner |
    <native: 'target payload unwatch'>
    <comment: 'A reference that does not keep its target alive. Numbers, characters, symbols, booleans and classes never die.'>
    <category: 'Kernel-Weak'>

    WeakReference class >> to: anObject [
        ^self new value: anObject; yourself
    ]

    WeakReference class >> to: anObject owner: anOwner [
        "When anObject has died, a new process sends anOwner #privateLost: with an Array that includes the reference."
        <category: 'private'>
        ^self new privateOwner: anOwner; value: anObject; yourself
    ]

    value [
        "The target, or nil once it has been collected."
        <primitive: 'weak.get'>
    ]

    value: anObject [
        <primitive: 'weak.set'>
    ]

    isDead [
        <primitive: 'weak.isDead'>
    ]

    shallowCopy [ ^self class to: self value ]

    privateOwner: anObject [
        <category: 'private'>
        owner := anObject
    ]

    privatePayload [
        <primitive: 'weak.payload'>
        <category: 'private'>
    ]

    privatePayload: anObject [
        "Keep anObject for as long as the target lives."
        <primitive: 'weak.setPayload'>
        <category: 'private'>
    ]
]
