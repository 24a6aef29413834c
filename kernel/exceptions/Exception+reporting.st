Exception extend [
    report [
        "Write the report to standard error."
        self privateWriteError: self reportString
    ]

    reportString [
        "What went wrong and where, with a backtrace. Ask in a handler, or after #asFailure."
        | stream |
        stream := WriteStream on: String new.
        stream nextPutAll: self privateSeverity; nextPutAll: ': '; nextPutAll: self privateSafeHeadline; nl.
        stream nextPutAll: self backtraceString.
        ^stream contents
    ]

    backtraceString [
        "The report without its first line."
        | earlier here |
        earlier := self privateDetailAt: #backtrace ifAbsent: [''].
        here := self privatePlaceFrom: thisContext.
        (earlier isEmpty or: [here isEmpty]) ifTrue: [^earlier , here].
        (self privateDetailAt: #latestPlace ifAbsent: ['']) = here ifTrue: [^earlier].
        ^earlier , 'signalled again at' , (String with: Character nl) , here
    ]

    locationString [
        "The line of the program at which the exception was first signalled, as 'bank.st:14', or nil."
        ^self privateDetailAt: #location ifAbsent: [self privateLocationFrom: thisContext]
    ]

    asFailure [
        "Answer the exception that went wrong, remembering its place so that it can be signalled or reported elsewhere."
        self privateDetailAt: #location put: self locationString.
        self privateDetailAt: #backtrace put: self backtraceString.
        self privateDetailAt: #latestPlace put: (self privatePlaceFrom: thisContext)
    ]

    addBacktrace: aString [
        "Have reports show where the exception came from outside this stack: the host, or another machine."
        | text |
        text := (self privateDetailAt: #backtrace ifAbsent: ['']) , aString.
        (text isEmpty or: [text last == Character nl]) ifFalse: [text := text copyWith: Character nl].
        self privateDetailAt: #backtrace put: text
    ]

    privateSeverity [
        <category: 'private'>
        ^'error'
    ]

    privateHeadline [
        <category: 'private'>
        | text |
        text := self messageText displayString.
        (self class privateIsKernelClass or: [text = self class name asString]) ifTrue: [^text].
        ^text , ' (' , self class name , ')'
    ]

    privateHint [
        "Advice to print beside the faulty code, or nil."
        <category: 'private'>
        ^nil
    ]

    privateSafeHeadline [
        <category: 'private'>
        ^[self privateHeadline] on: Error do: [:error | self class name , ' (its messageText failed)']
    ]

    privatePlaceFrom: aContext [
        <category: 'private'>
        ^self privatePlaceFrom: aContext hint: self privateHint process: Processor activeProcess privateReportLine
    ]

    privatePlaceFrom: aContext hint: hint process: processLine [
        "The excerpt and the backtrace of the receiver's latest signal below aContext; empty if there is none."
        <primitive: 'exception.place'>
        <category: 'private'>
    ]

    privateLocationFrom: aContext [
        <primitive: 'exception.location'>
        <category: 'private'>
    ]

    privateWriteError: aString [
        <primitive: 'exception.writeError'>
        <category: 'private'>
    ]
]
