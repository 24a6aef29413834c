"Smalltalk/X's names for printing and for the standard signals."

Object class extend [
    errorSignal [ ^Error ]
    haltSignal [ ^Halt ]
    warningSignal [ ^Warning ]
    informationSignal [ ^Notification ]
    messageNotUnderstoodSignal [ ^MessageNotUnderstood ]
    subscriptOutOfBoundsSignal [ ^IndexOutOfRange ]
    indexNotFoundSignal [ ^IndexOutOfRange ]
    notFoundSignal [ ^NotFound ]
    keyNotFoundSignal [ ^KeyNotFound ]
    primitiveFailureSignal [ ^PrimitiveFailed ]
    recursionInterruptSignal [ ^StackOverflow ]
    userInterruptSignal [ ^UserInterrupt ]
    emptyCollectionSignal [ ^EmptyCollection ]
    arithmeticSignal [ ^ArithmeticError ]
    divisionByZeroSignal [ ^ZeroDivide ]
]

Object extend [
    printNL [ self displayNl ]
    printCR [ self displayNl ]
    printNewline [ self displayNl ]
    errorPrint [ Error new privateWriteError: self displayString ]
    errorPrintCR [ Error new privateWriteError: (self displayString copyWith: Character nl) ]
    errorPrintNL [ self errorPrintCR ]
    infoPrintCR [ self errorPrintCR ]
    errorSignal [ ^Error ]
    className [ ^self class name ]
    classNameWithArticle [ ^self class article , ' ' , self class name ]
    isMethod [ ^false ]
    isContext [ ^false ]

    ? defaultValue [
        "The receiver, unless it is nil."
        ^self isNil ifTrue: [defaultValue] ifFalse: [self]
    ]

    perform: selector ifNotUnderstood: aBlock [
        ^(self respondsTo: selector) ifTrue: [self perform: selector] ifFalse: [aBlock value]
    ]

    error: messageText mayProceed: aBoolean [
        ^(Error new isResumable: aBoolean) signal: messageText
    ]
]
