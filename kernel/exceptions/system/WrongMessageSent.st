ShouldNotImplement subclass: WrongMessageSent [
    | selector suggestedSelector |
    <comment: 'A class refuses a message and names the one to use instead.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    WrongMessageSent class >> signalOn: selector useInstead: aSymbol [
        ^(self new selector: selector; suggestedSelector: aSymbol) signal
    ]

    selector [ ^selector ]
    selector: aSymbol [ selector := aSymbol ]
    suggestedSelector [ ^suggestedSelector ]
    suggestedSelector: aSymbol [ suggestedSelector := aSymbol ]

    defaultDescription [
        ^super defaultDescription , ', use ' , suggestedSelector printString , ' instead'
    ]
]
