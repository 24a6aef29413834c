Object extend [
    privateRefuseChangeToCopy [
        <category: 'private'>
        ^SharingError signal: 'cannot change a read-only copy of ', self class article, ' ', self class name,
            ' from another thread: send asShared to the original, or change a copy'
    ]

    privateRefuseChange [
        <category: 'private'>
        ^ReadOnlyObject signal
    ]

    privateIsFromAnotherThread [
        "Whether the receiver is a block whose ^ would return from a method on another thread."
        <primitive: 'isolate.isForeign'>
        <category: 'private'>
    ]

    privateStoreAtHome: index value: anObject [
        "What an assignment sends to a cell, binding or class whose variable lives on another thread."
        <primitive: 'isolate.store'>
        <category: 'private'>
    ]

    privateAskOriginal: selector with: arguments [
        "For the stand-in of an object on another thread."
        <category: 'private'>
        ^((Isolate of: self) send: selector to: self with: arguments) privateValueOrCancel
    ]
]
