String extend [
    <dialect: #little>

    printString [ ^self ]
    copyFrom: start length: length [ ^self copyFrom: start to: start + length - 1 ]

    at: index put: aCharacter [
        "Answers the receiver."
        self basicAt: index put: aCharacter
    ]

    printAt: aPoint [
        "Print at a column and row of the terminal."
        Transcript
            nextPut: (Character value: 27);
            show: '[' , aPoint y truncated printString , ';' , aPoint x truncated printString , 'H' , self
    ]

    privateJoinWith: anObject [
        <category: 'private'>
        ^self , anObject printString
    ]
]

Symbol extend [
    <dialect: #little>

    printString [ ^'#' , self ]
]
