Behavior extend [
    <dialect: #little>

    Behavior class >> privateLittleHierarchy [
        "Each class of the dialect, followed by its subclasses."
        <category: 'private'>
        ^#((Object UndefinedObject Symbol Boolean Magnitude Random Collection Block Class Process)
            (Boolean True False)
            (Magnitude Char Number Radian Point)
            (Number Integer Float)
            (Collection Bag Set KeyedCollection)
            (KeyedCollection Dictionary SequenceableCollection)
            (Dictionary Smalltalk)
            (SequenceableCollection Interval List File ArrayedCollection)
            (List Semaphore)
            (ArrayedCollection Array ByteArray String))
    ]

    printString [
        self isMetaclass ifTrue: [^'Class'].
        self privateIsKernelClass ifFalse: [^self name asString].
        self == Character ifTrue: [^'Char'].
        self == BlockClosure ifTrue: [^'Block'].
        ^self name asString copyReplaceAll: 'Little' with: ''
    ]

    printOn: aStream [ aStream nextPutAll: self printString ]

    superClass [
        | name family |
        self privateIsKernelClass ifFalse: [^self superclass].
        name := self printString asSymbol.
        family := Behavior privateLittleHierarchy
            detect: [:each | each allButFirst includes: name]
            ifNone: [^self superclass].
        ^self privateClassNamed: (family at: 1)
    ]

    list [
        "Print the names of the receiver and of all the classes below it."
        self privateListAt: 0
    ]

    respondsTo [
        "Print the selectors that the receiver defines."
        self selectors asArray sort do: [:each | (each startsWith: 'private') ifFalse: [each print]]
    ]

    respondsTo: selector [ ^self canUnderstand: selector ]

    variables [ ^self instVarNames ]

    shallowCopy: anInstance [
        (anInstance isKindOf: self) ifFalse: [^WrongClass signalOn: anInstance mustBe: self].
        ^anInstance privateClone
    ]

    deepCopy: anInstance [ ^(self shallowCopy: anInstance) privateDeepClone ]

    edit [ smalltalk privateEdit: self privateFileName ]

    view [
        smalltalk
            privateShell: 'copy=$(mktemp) && cat -- "$1" >"$copy" && ${EDITOR:-vi} "$copy"; rm -f "$copy"'
            with: {self privateFileName}
    ]

    privateFileName [
        "The reader files each class under the name of its source."
        <category: 'private'>
        (self privateIsKernelClass or: [#('-e' 'stdin' 'prompt') includes: self category asString])
            ifTrue: [^self error: self printString , ' was not read from a file'].
        ^self category
    ]

    privateInitialized: anInstance [
        "To a program's own classes, #initialize is a message like any other."
        <category: 'private'>
        self privateIsKernelClass ifTrue: [anInstance initialize].
        ^anInstance
    ]

    privateClassNamed: name [
        <primitive: 'little.classNamed'>
        <category: 'private'>
    ]

    privateListAt: depth [
        <category: 'private'>
        Transcript show: (String new: depth withAll: Character tab).
        self print.
        Behavior privateLittleHierarchy do: [:family |
            (self privateClassNamed: (family at: 1)) == self ifTrue: [
                family allButFirst do: [:name | (self privateClassNamed: name) privateListAt: depth + 1]]].
        self subclassesDo: [:each | each privateIsKernelClass ifFalse: [each privateListAt: depth + 1]]
    ]
]
