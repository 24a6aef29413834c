DialogQuestion subclass: TextQuestion [
    | isSecret preparation |
    <comment: 'Answers a line of text.'>

    initialize [ isSecret := false ]

    beSecret [ isSecret := true ]

    prepare: aBlock [
        "aBlock takes the EditField."
        preparation := aBlock
    ]

    askIn: box or: cancelBlock [
        | field |
        field := box addInputField: EditField new.
        field initialText: initial; helpText: message.
        isSecret ifTrue: [field bePassword].
        preparation ifNotNil: [preparation value: field].
        ^(self accepts: box) ifTrue: [field contents] ifFalse: [cancelBlock value]
    ]

    askOnTerminalOr: cancelBlock [
        | default prompt |
        default := (initial ifNil: ['']) displayString.
        prompt := message , ((isSecret or: [default isEmpty]) ifTrue: [' '] ifFalse: [' [' , default , '] ']).
        ^((Screen ask: prompt secretly: isSecret) ifNil: [^cancelBlock value]) ifEmpty: [default]
    ]
]
