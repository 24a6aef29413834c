Object subclass: ViewScreen [
    | process |
    <global: #Screen>
    <comment: 'The class of Screen, which serves the open windows to web pages. Its process passes on what the user does, and asks the views that have changed to describe themselves, at most once a frame and only while a page is connected.'>

    address [
        "The address of the page. The first request starts the server and prints the address on standard error."
        | address |
        address := self listenOn: 0.
        self claimProcess ifTrue: [
            process := [[self dispatch: self nextEvent] repeat] newProcess.
            process name: 'screen'; priority: Processor timingPriority; beDaemon; resume].
        ^address
    ]

    port: anInteger [
        "Starts the server on that port, unless it has started already."
        self listenOn: anInteger
    ]

    windows [
        <primitive: 'screen.windows'>
    ]

    isConnected [ ^self pages notEmpty ]

    printOn: aStream [ aStream nextPutAll: 'Screen' ]

    process [
        <category: 'private'>
        ^process
    ]

    asksOnTerminal [
        "Whether there is a terminal and no page."
        <category: 'private'>
        <primitive: 'screen.asksOnTerminal'>
    ]

    ask: prompt secretly: aBoolean [
        "A line from the terminal, or nil at the end of input."
        <category: 'private'>
        <primitive: 'screen.ask'>
        ^self ask: prompt privateCopy secretly: aBoolean
    ]

    tell: text [
        <category: 'private'>
        <primitive: 'screen.tell'>
        ^self tell: text displayString privateCopy
    ]

    dispatch: event [
        "event is nil when it is time to paint, or else a view, a name, arguments and a page."
        <category: 'private'>
        event ifNil: [^self paint].
        self guard: [event first receive: event second with: event third from: event fourth]
    ]

    paint [
        "Showing a view may bring others to light, which nextToPaint then answers too."
        <category: 'private'>
        | view |
        [(view := self nextToPaint) isNil] whileFalse: [
            self guard: [
                | state |
                state := Dictionary new.
                view describeOn: state.
                self show: view names: state keys asArray values: state values]]
    ]

    guard: aBlock [
        <category: 'private'>
        aBlock on: Error, UnhandledError do: [:error | error report]
    ]

    listenOn: port [
        <category: 'private'>
        <primitive: 'screen.listen'>
        ^ArgumentOutOfRange signalOn: port mustBeBetween: 0 and: 65535
    ]

    claimProcess [
        "True for the first sender only."
        <category: 'private'>
        <primitive: 'screen.claim'>
    ]

    pages [
        <category: 'private'>
        <primitive: 'screen.pages'>
    ]

    add: aWindow keepingAlive: aBoolean [
        <category: 'private'>
        <primitive: 'screen.add'>
    ]

    remove: aWindow [
        <category: 'private'>
        <primitive: 'screen.remove'>
    ]

    nextEvent [
        <category: 'private'>
        <primitive: 'screen.nextEvent'>
    ]

    nextToPaint [
        <category: 'private'>
        <primitive: 'screen.nextToPaint'>
    ]

    show: aView names: names values: values [
        <category: 'private'>
        <primitive: 'screen.show'>
    ]
]
