"Numbers from text. NumberReader describes the syntax."

Number extend [
    Number class >> readFrom: aStreamOrString [
        "The number at the start of the text, or zero when there is none."
        ^self readFrom: aStreamOrString ifFail: [self privateFromRead: 0]
    ]

    Number class >> readFrom: aStreamOrString ifFail: aBlock [
        ^self privateFromRead: ((NumberReader on: aStreamOrString) nextNumber ifNil: [^aBlock value])
    ]

    Number class >> readFrom: aStreamOrString radix: radix [
        ^self privateFromRead: (((NumberReader on: aStreamOrString) nextNumberInRadix: radix) ifNil: [0])
    ]

    Number class >> fromString: aString [
        ^self fromString: aString ifFail: [InvalidArgument signalOn: aString reason: 'not a number']
    ]

    Number class >> fromString: aString ifFail: aBlock [
        "The number that the whole of aString spells, apart from blanks around it."
        | reader number |
        reader := NumberReader on: aString.
        number := reader nextNumber.
        ^(number notNil and: [reader isExhausted]) ifTrue: [self privateFromRead: number] ifFalse: [aBlock value]
    ]

    Number class >> privateFromRead: aNumber [
        <category: 'private'>
        ^aNumber
    ]
]
