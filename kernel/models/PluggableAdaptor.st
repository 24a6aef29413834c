ValueAdaptor subclass: PluggableAdaptor [
    | model getBlock putBlock updateBlock isWriting |
    <comment: 'A value that blocks read and write. getBlock may take the model, and putBlock takes the new value or else the model and the new value. updateBlock says which changes of the model concern the value.'>

    PluggableAdaptor class >> on: aModel [ ^self new model: aModel; yourself ]

    PluggableAdaptor class >> getBlock: getBlock putBlock: putBlock [
        ^self new getBlock: getBlock putBlock: putBlock; yourself
    ]

    PluggableAdaptor class >> on: anObject aspect: selector [
        ^self on: anObject getSelector: selector putSelector: selector asMutator
    ]

    PluggableAdaptor class >> on: anObject getSelector: getter putSelector: putter [
        ^(self on: anObject) getSelector: getter putSelector: putter; yourself
    ]

    PluggableAdaptor class >> on: aCollection index: index [ ^(self on: aCollection) collectionIndex: index; yourself ]

    PluggableAdaptor class >> on: aDictionary key: key [ ^self on: aDictionary index: key ]

    model [ ^model ]

    model: aModel [ model := self watch: aModel insteadOf: model ]

    subject [ ^model ]

    subject: aModel [
        self model: aModel.
        self changed: #value
    ]

    getBlock: reader putBlock: writer [
        getBlock := reader.
        putBlock := writer
    ]

    getBlock: reader putBlock: writer updateBlock: aBlock [
        "aBlock takes the model, the aspect and the argument of a change."
        self getBlock: reader putBlock: writer.
        updateBlock := aBlock
    ]

    getSelector: getter putSelector: putter [
        "Each is a selector, or a Message whose arguments go first."
        self
            getBlock: [:subject | self send: getter to: subject adding: #()]
            putBlock: [:subject :new | self send: putter to: subject adding: {new}]
    ]

    collectionIndex: index [
        self getBlock: [:subject | subject at: index] putBlock: [:subject :new | subject at: index put: new]
    ]

    selectValue: choice [
        "Makes the value a Boolean that says whether the model holds choice, as a radio button needs."
        self
            getBlock: [:subject | subject value = choice]
            putBlock: [:subject :isChosen | isChosen ifTrue: [subject value: choice]]
    ]

    value [ ^getBlock cull: model ]

    value: anObject [
        "The dependents hear of it once, whether or not the model announces it too."
        isWriting := true.
        [self setValue: anObject] ensure: [isWriting := false].
        self changed: #value
    ]

    setValue: anObject [
        putBlock numArgs = 2 ifTrue: [putBlock value: model value: anObject] ifFalse: [putBlock value: anObject]
    ]

    update: aspect with: argument from: aModel [
        isWriting == true ifTrue: [^self].
        (updateBlock isNil or: [updateBlock cull: aModel cull: aspect cull: argument]) ifTrue: [self changed: #value]
    ]

    send: message to: receiver adding: arguments [
        <category: 'private'>
        ^message isSymbol
            ifTrue: [receiver perform: message withArguments: arguments]
            ifFalse: [receiver perform: message selector withArguments: message arguments , arguments]
    ]
]
