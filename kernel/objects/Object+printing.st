Object extend [
    printOn: aStream [
        "Describe the receiver for a programmer. This is the method to override."
        aStream nextPutAll: self class article; nextPut: $ ; nextPutAll: self class name
    ]

    displayOn: aStream [
        "Describe the receiver for a user: as #printOn: does, but strings and the like omit their quotes."
        aStream nextPutAll: self printString
    ]

    storeOn: aStream [
        "Write an expression that makes an object like the receiver."
        aStream nextPut: $(.
        self class isVariable
            ifTrue: [aStream nextPut: $(; store: self class; nextPutAll: ' basicNew: '; print: self basicSize; nextPut: $)]
            ifFalse: [aStream store: self class; nextPutAll: ' basicNew'].
        self privateStorePartsOn: aStream.
        aStream nextPut: $)
    ]

    storeLiteralOn: aStream [
        "Write the receiver as it would appear inside a literal array."
        self storeOn: aStream
    ]

    printString [
        | stream |
        stream := WriteStream on: String new.
        self printOn: stream.
        ^stream contents
    ]

    displayString [
        | stream |
        stream := WriteStream on: String new.
        self displayOn: stream.
        ^stream contents
    ]

    storeString [
        | stream |
        stream := WriteStream on: String new.
        self storeOn: stream.
        ^stream contents
    ]

    asString [
        ^self printString
    ]

    print [
        Transcript show: self printString
    ]

    printNl [
        Transcript showCr: self printString
    ]

    display [
        Transcript show: self displayString
    ]

    displayNl [
        Transcript showCr: self displayString
    ]

    store [
        Transcript show: self storeString
    ]

    storeNl [
        Transcript showCr: self storeString
    ]

    basicPrintOn: aStream [
        "Name the receiver's class, whatever #printOn: would do."
        aStream nextPutAll: self class article; nextPut: $ ; nextPutAll: self class name
    ]

    basicPrint [
        self basicPrintOn: Transcript
    ]

    basicPrintNl [
        self basicPrint.
        Transcript cr
    ]

    inspect [
        "List the receiver's variables on the Transcript."
        self examineOn: Transcript
    ]

    examine [
        self examineOn: Transcript
    ]

    examineOn: aStream [
        aStream nextPutAll: 'An instance of '; print: self class; nl.
        self class allInstVarNames doWithIndex: [:name :index |
            aStream nextPutAll: '  '; nextPutAll: name; nextPutAll: ': '.
            aStream nextPutAll: (self instVarAt: index) privateSafePrintString; nl].
        1 to: self validSize do: [:index |
            aStream nextPutAll: '  ['; print: index; nextPutAll: ']: '.
            aStream nextPutAll: (self basicAt: index) privateSafePrintString; nl]
    ]

    validSize [
        "How many indexed variables are worth inspecting."
        ^self basicSize
    ]

    privateSafePrintString [
        "Like #printString, for objects that may be half built or whose #printOn: is at fault."
        <category: 'private'>
        ^[self printString] on: Error do: [:error | self class article , ' ' , self class name]
    ]

    privateStorePartsOn: aStream [
        <category: 'private'>
        1 to: self class instSize do: [:index |
            aStream nextPutAll: ' instVarAt: '; print: index; nextPutAll: ' put: '.
            aStream store: (self instVarAt: index); nextPut: $;].
        1 to: self basicSize do: [:index |
            aStream nextPutAll: ' basicAt: '; print: index; nextPutAll: ' put: '.
            aStream store: (self basicAt: index); nextPut: $;].
        self class instSize + self basicSize > 0 ifTrue: [aStream nextPutAll: ' yourself']
    ]
]
