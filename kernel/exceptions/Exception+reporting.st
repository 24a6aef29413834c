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
        ^self privateBacktraceWith: self privatePlace
    ]

    locationString [
        "The line of the program at which the exception was first signalled, as 'bank.st:14', or nil."
        ^self privateDetailAt: #location ifAbsent: [self privateLocation]
    ]

    asFailure [
        "Answer the exception that went wrong, remembering its place so that it can be signalled or reported elsewhere.
         Only the first place is kept, however many processes pass the exception on."
        | place |
        (self privateDetailAt: #place ifAbsent: [nil]) isNil ifFalse: [^self].
        place := self privatePlace ifNil: [^self].
        self privateDetailAt: #location put: self locationString.
        self privateDetailAt: #backtrace put: (self privateBacktraceWith: place).
        self privateDetailAt: #place put: place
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
        self class privateIsKernelClass ifTrue: [^text].
        (text = self class name asString or: [text = self defaultDescription]) ifTrue: [^self class name asString].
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

    privateBacktraceWith: place [
        <category: 'private'>
        | earlier |
        earlier := self privateDetailAt: #backtrace ifAbsent: [^place ifNil: ['']].
        (self privateLocation isNil or: [place = (self privateDetailAt: #place ifAbsent: [nil])]) ifTrue: [^earlier].
        ^earlier , ('  passed on at' copyWith: Character nl) , place
    ]

    privatePlace [
        "The excerpt and the backtrace of the signal under way, or nil if there is none."
        <category: 'private'>
        ^self
            privatePlaceHint: ([self privateHint] on: Error do: [:error | nil])
            process: ([Processor activeProcess privateReportLine] on: Error do: [:error | nil])
    ]

    privatePlaceHint: hint process: processLine [
        <primitive: 'exception.place'>
        <category: 'private'>
    ]

    privateLocation [
        <primitive: 'exception.location'>
        <category: 'private'>
    ]

    privateWriteError: aString [
        <primitive: 'exception.writeError'>
        <category: 'private'>
    ]

    privateReportPlainly [
        "The last resort, when the program has broken a method that reports need. It sends nothing."
        <primitive: 'exception.reportPlainly'>
        <category: 'private'>
    ]
]
