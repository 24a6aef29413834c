Exception subclass: RaisedSignal [
    | creator |
    <comment: 'One raising of a Signal: what its handler receives.'>
    <category: 'Kernel-Signals'>

    creator [ ^creator ]
    creator: aSignal [ creator := aSignal ]
    exception [ ^creator ]
    isResumable [ ^self privateDetailAt: #isResumable ifAbsent: [creator mayProceed] ]
    defaultDescription [ ^creator notifierString ]
    defaultAction [ ^creator privateDefaultActionFor: self ]

    signal [
        "In its own handler this answers the Signal, as in Smalltalk/X. Elsewhere it signals."
        (self privateFindFrame: #handling from: nil) isNil ifFalse: [^creator].
        ^super signal
    ]

    isCaughtBy: anExceptionClass [
        ^creator privateDescendsFrom: anExceptionClass
    ]

    privateSeverity [
        ^(creator privateDescendsFrom: Warning) ifTrue: ['warning'] ifFalse: ['error']
    ]
]
