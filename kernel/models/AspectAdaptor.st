PluggableAdaptor subclass: AspectAdaptor [
    | getter putter aspect subjectChannel |
    <comment: 'One attribute of an object, the subject, as a value. Without a subject the value is nil.'>

    AspectAdaptor class >> forAspect: selector [ ^self new forAspect: selector; yourself ]

    AspectAdaptor class >> accessWith: getter assignWith: putter [
        ^self new accessWith: getter assignWith: putter; yourself
    ]

    AspectAdaptor class >> subject: anObject [ ^self on: anObject ]

    AspectAdaptor class >> subject: anObject aspect: selector [ ^self on: anObject aspect: selector ]

    AspectAdaptor class >> subject: anObject sendsUpdates: aBoolean [
        ^(self on: anObject) subjectSendsUpdates: aBoolean; yourself
    ]

    AspectAdaptor class >> subjectChannel: aValueModel [ ^self new subjectChannel: aValueModel; yourself ]

    initialize [
        self
            getBlock: [:subject | subject ifNotNil: [subject perform: getter]]
            putBlock: [:subject :new | subject ifNotNil: [subject perform: putter with: new]].
        self subjectSendsUpdates: true
    ]

    forAspect: selector [ self accessWith: selector assignWith: selector asMutator ]

    accessWith: getSelector assignWith: putSelector [
        self accessWith: getSelector assignWith: putSelector aspect: getSelector
    ]

    accessWith: getSelector assignWith: putSelector aspect: aSymbol [
        getter := getSelector.
        putter := putSelector.
        aspect := aSymbol
    ]

    subjectSendsUpdates: aBoolean [
        "Whether to pass on the subject's changes of this aspect, or of no aspect in particular."
        updateBlock := [:subject :changed |
            aBoolean and: [changed == aspect or: [changed isNil or: [changed == subject]]]]
    ]

    subjectChannel [ ^subjectChannel ]

    subjectChannel: aValueModel [
        "The subject is whatever aValueModel holds at the time."
        subjectChannel := self watch: aValueModel insteadOf: subjectChannel.
        self subject: aValueModel value
    ]

    update: changed with: argument from: aModel [
        aModel == subjectChannel
            ifTrue: [self subject: aModel value]
            ifFalse: [super update: changed with: argument from: aModel]
    ]
]
