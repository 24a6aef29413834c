Object subclass: SourceLoader [
    <comment: 'Carries out the class definitions and statements of source text that has been read without a fault. The main script is run by one, and so is every #fileIn.'>
    <category: 'Kernel-Loading'>
    <native: 'load'>

    SourceLoader class >> onPath: aString [
        "A loader for a file, or for a folder of files. A path that leads nowhere is also tried beside the sender's file."
        <primitive: 'loader.onPath'>
        <category: 'private'>
        ^WrongClass signalOn: aString mustBe: String
    ]

    SourceLoader class >> on: aString named: name line: firstLine [
        <primitive: 'loader.onText'>
        <category: 'private'>
        ^WrongClass signalOn: aString mustBe: String
    ]

    run [
        "Answer the value of the last statement."
        <category: 'private'>
        | result |
        [self atEnd] whileFalse: [
            "The last value must not keep its object from being collected."
            result := nil.
            result := self step].
        self finish.
        ^result
    ]

    runNested [
        "Like #run, inside a program that goes on even if the loading does not."
        <category: 'private'>
        ^[self run] ifCurtailed: [self finish]
    ]

    runAndShow [
        "An entry at the prompt."
        <category: 'private'>
        | result |
        result := self runNested.
        result == Transcript ifFalse: [self show: result printString]
    ]

    show: aString [
        "On a line of its own."
        <primitive: 'loader.show'>
        <category: 'private'>
    ]

    runPastErrors [
        "Report each error that nobody handles, and go on with the next statement."
        <category: 'private'>
        [self atEnd] whileFalse: [
            [self step] on: UnhandledError do: [:error |
                UnhandledError privateEmergencyHandler isNil ifFalse: [error pass].
                error report.
                self noteFailure]].
        self finish
    ]

    atEnd [
        <primitive: 'loader.atEnd'>
        <category: 'private'>
        ^true
    ]

    step [
        <primitive: 'loader.step'>
        <category: 'private'>
    ]

    finish [
        <primitive: 'loader.finish'>
        <category: 'private'>
    ]

    noteFailure [
        <primitive: 'loader.noteFailure'>
        <category: 'private'>
    ]

    privateFail: message at: excerpt [
        <category: 'private'>
        ^Error new addBacktrace: excerpt; signal: message
    ]
]
