Object extend [
    privateRefuseChangeToCopy [
        <category: 'private'>
        | class |
        class := (self privateWholeChangedIn: thisContext sender) class.
        ^SharingError signal: 'cannot change a read-only copy of ', class article, ' ', class name,
            ' from another thread: send asShared to the original, or change a copy'
    ]

    privateWholeChangedIn: aContext [
        "The receiver may be the Array inside a collection. Sharing must start from what the program sent a message to."
        <category: 'private'>
        | whole |
        whole := self.
        aContext findContextSuchThat: [:each | | isInside |
            isInside := each methodClass privateIsKernelClass and: [each receiver privateIsCopy].
            isInside ifTrue: [whole := each receiver].
            isInside not].
        ^whole
    ]

    privateIsCopy [
        "Whether the receiver is a read-only copy of an object on another thread."
        <primitive: 'isolate.isCopy'>
        <category: 'private'>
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
