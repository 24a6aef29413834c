DialogQuestion subclass: FileQuestion [
    | pattern directory |
    <comment: 'Answers the full path of a file on the machine that runs the program, or without a pattern that of a directory.'>

    pattern: aStringOrNil directory: aPathOrNil [
        pattern := aStringOrNil.
        directory := ((aPathOrNil ifNil: ['']) asString ifEmpty: ['.']) asFile full
    ]

    askIn: box or: cancelBlock [
        | place files field |
        place := box addTextLabel: directory name.
        files := box addComponent: FileSelectionList new.
        field := (box addInputField: EditField new) initialText: initial; helpText: 'Name'; requestFocus; yourself.
        files
            pattern: pattern; directory: directory; numberOfLinesShown: 10; helpText: 'Files';
            directoryChangeAction: [:path | place label: (directory := path) name. pattern ifNil: [field contents: '']];
            action: [:name | (name notNil and: [pattern isNil or: [name last ~~ $/]]) ifTrue: [field contents: name]];
            doubleClickAction: [box okPressed].
        box acceptCheck: [self isAnswer: field in: files].
        ^(self accepts: box) ifTrue: [(self resolve: field contents) name] ifFalse: [cancelBlock value]
    ]

    askOnTerminalOr: cancelBlock [
        | name |
        name := (TextQuestion message: message title: title) initial: initial; askOr: [''].
        ^name isEmpty ifTrue: [cancelBlock value] ifFalse: [(self resolve: name) name]
    ]

    resolve: name [
        <category: 'private'>
        ^((File isAbsolute: name) ifTrue: [name asFile] ifFalse: [directory / (name ifEmpty: ['.'])]) full
    ]

    isAnswer: field in: files [
        "Where a file is wanted, the name of a directory opens it."
        <category: 'private'>
        | file |
        file := self resolve: field contents.
        pattern ifNil: [^file isDirectory].
        file isDirectory ifFalse: [^true].
        files directory: file.
        field contents: ''.
        ^false
    ]
]
