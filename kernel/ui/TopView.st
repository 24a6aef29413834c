View subclass: TopView [
    | label events process closing closeAction isFixed isClosable isBlocked |
    <alias: #StandardSystemView>
    <comment: 'A window. While it is open it keeps the program alive, and has a process of its own in which the actions of its views run, one at a time. An error in one is reported and the window goes on.'>

    initialize [
        super initialize.
        label := 'Skein'.
        isClosable := true.
        isFixed := isBlocked := false
    ]

    label [ ^label ]

    label: aString [
        label := aString.
        self invalidate
    ]

    sizeFixed: aBoolean [
        isFixed := aBoolean.
        self invalidate
    ]

    closable: aBoolean [
        "Whether the user may close the window."
        isClosable := aBoolean.
        self invalidate
    ]

    closeAction: aBlock [
        "Evaluated once the window has closed."
        closeAction := aBlock
    ]

    process [ ^process ]

    shown [ ^events notNil ]

    isOpen [ ^self shown ]

    open [ self openModeless ]

    openModeless [
        | queue |
        self shown ifTrue: [^self].
        Screen address.
        closing := Future new.
        events := queue := SharedQueue new.
        process := [queue do: [:each | self run: each]] newProcess.
        self prepareProcess.
        Screen add: self keepingAlive: process isDaemon not.
        process resume
    ]

    openModal [
        "Answers when the window has closed. Other processes go on, but a window whose action waits here takes no
         input."
        | opener |
        opener := Screen windows detect: [:each | each process == Processor activeProcess] ifNone: [nil].
        [opener ifNotNil: [opener isBlocked: true].
        self openModeless; waitUntilClosed] ensure: [
            opener ifNotNil: [opener isBlocked: false].
            self close]
    ]

    waitUntilClosed [ closing ifNotNil: [closing value] ]

    closeRequest [
        "The user has asked to close the window."
        self close
    ]

    close [
        | queue |
        queue := events ifNil: [^self].
        events := nil.
        queue close.
        [closeAction ifNotNil: [closeAction value]] ensure: [
            closing resolve: self.
            Screen remove: self]
    ]

    hide [ self close ]

    destroy [
        self close.
        super destroy
    ]

    window [
        <category: 'private'>
        ^self
    ]

    kind [
        <category: 'private'>
        ^#window
    ]

    describeOn: state [
        <category: 'private'>
        super describeOn: state.
        state at: #label put: (self describeText: label displayString); at: #fixed put: isFixed.
        state at: #closable put: isClosable; at: #blocked put: isBlocked
    ]

    isBlocked: aBoolean [
        <category: 'private'>
        isBlocked := aBoolean.
        self invalidate
    ]

    prepareProcess [
        "Above the main script, so that a busy one does not freeze the window."
        <category: 'private'>
        process
            name: 'window ' , label displayString;
            priority: Processor userInterruptPriority;
            timeSliced: true;
            exitAction: [Processor activeProcess == process ifTrue: [self close]]
    ]

    post: aBlock [
        "Input is dropped behind a modal dialog, and beyond ten thousand waiting events."
        <category: 'private'>
        events ifNotNil: [:queue | (isBlocked or: [queue size >= 10000]) ifFalse: [queue nextPut: aBlock]]
    ]

    run: aBlock [
        <category: 'private'>
        aBlock on: Error, UnhandledError do: [:error | error report]
    ]

    handle: event with: arguments [
        <category: 'private'>
        (event == #close and: [isClosable]) ifTrue: [self closeRequest]
    ]
]
