ClassDescription extend [
    fileOut [
        "Write the class to a file of its name in the working folder."
        self fileOut: self asClass name , '.st'
    ]

    fileOut: fileName [
        self privateWrite: fileName with: [:stream | self fileOutOn: stream]
    ]

    fileOutOn: aStream [
        "Write the definition and all methods; for a metaclass, only the class methods."
        | writer |
        writer := SourceWriter on: aStream for: self.
        self isMetaclass ifTrue: [writer writeExtensionWith: (writer methodsOf: self)] ifFalse: [writer writeClass]
    ]

    fileOutDeclarationOn: aStream [
        (SourceWriter on: aStream for: self) writeDeclaration
    ]

    fileOutHeaderOn: aStream [
        aStream nextPutAll: '"Filed out from '; nextPutAll: Smalltalk version; nextPut: $"; nl; nl
    ]

    fileOutCategory: category to: fileName [
        self privateWrite: fileName with: [:stream | self fileOutCategory: category toStream: stream]
    ]

    fileOutCategory: category toStream: aStream [
        self privateFileOut: (self selectorsInCategory: category) on: aStream
    ]

    fileOutSelector: selector to: fileName [
        self privateWrite: fileName with: [:stream | self fileOutSelector: selector toStream: stream]
    ]

    fileOutSelector: selector toStream: aStream [
        self privateFileOut: {selector} on: aStream
    ]

    privateFileOut: selectors on: aStream [
        <category: 'private'>
        | writer |
        writer := SourceWriter on: aStream for: self.
        writer writeExtensionWith: (writer methodsOf: self named: selectors)
    ]

    privateWrite: fileName with: aBlock [
        "The text is complete before the file is opened, so a failure leaves an older file as it was."
        <category: 'private'>
        | text file |
        text := String streamContents: aBlock.
        file := FileStream open: fileName mode: FileStream write.
        [file nextPutAll: text] ensure: [file close]
    ]
]
