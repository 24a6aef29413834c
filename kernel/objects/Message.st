Object subclass: Message [
    | selector arguments startingClass |
    <comment: 'A selector with its arguments, as #doesNotUnderstand: receives them.'>
    <category: 'Kernel-Objects'>

    Message class >> selector: aSymbol [
        ^self selector: aSymbol arguments: #()
    ]

    Message class >> selector: aSymbol argument: anObject [
        ^self selector: aSymbol arguments: {anObject}
    ]

    Message class >> selector: aSymbol arguments: anArray [
        ^self new selector: aSymbol; arguments: anArray; yourself
    ]

    selector [ ^selector ]
    selector: aSymbol [ selector := aSymbol ]
    arguments [ ^arguments ]
    arguments: anArray [ arguments := anArray ]
    startingClass [
        "For a message that was not understood: the class in which the search for a method began."
        ^startingClass
    ]
    argument [ ^arguments at: 1 ]
    numArgs [ ^arguments size ]

    sendTo: aReceiver [
        ^aReceiver perform: selector withArguments: arguments
    ]

    reinvokeFor: aReceiver [
        ^self sendTo: aReceiver
    ]

    printOn: aStream [
        (arguments isNil or: [arguments isEmpty]) ifTrue: [^aStream nextPutAll: selector asString].
        selector keywords with: arguments do: [:keyword :argument |
            aStream nextPutAll: keyword; nextPutAll: ' <'; print: argument; nextPutAll: '> ']
    ]
]
