Object subclass: HostCall [
    <comment: 'The Smalltalk half of a call from the host, and of those conversions that have to send messages.'>
    <category: 'private'>

    HostCall class >> send: selector to: receiver with: arguments filling: unfilled [
        "Answer the result alone in an Array, or else the exception and what the host needs to know of it."
        ^[self fill: unfilled. {receiver perform: selector withArguments: arguments}]
            on: UnhandledError
            do: [:error | self describe: error asFailure]
    ]

    HostCall class >> describe: anException [
        ^{anException. anException privateSafeHeadline. anException backtraceString. anException locationString}
            , ((anException isKindOf: HostError) ifTrue: [{anException thrown}] ifFalse: [#()])
    ]

    HostCall class >> fill: unfilled answering: anObject [
        self fill: unfilled.
        ^anObject
    ]

    HostCall class >> fill: unfilled [
        "Blank sets and dictionaries, each followed by its contents. Inner ones come later, and are filled first."
        1 to: unfilled size by: 2 do: [:index | (unfilled at: index) removeAll].
        unfilled size to: 2 by: -2 do: [:index | self fill: (unfilled at: index - 1) with: (unfilled at: index)]
    ]

    HostCall class >> fill: aCollection with: parts [
        aCollection isDictionary ifFalse: [^aCollection addAll: parts].
        1 to: parts size by: 2 do: [:index | aCollection at: (parts at: index) put: (parts at: index + 1)]
    ]

    HostCall class >> plain: anObject [
        ^self plain: anObject seen: IdentityDictionary new
    ]

    HostCall class >> plain: anObject seen: copies [
        | parts |
        (anObject isKindOf: Number) ifTrue: [^anObject isInteger ifTrue: [anObject] ifFalse: [anObject asFloat]].
        ((anObject isKindOf: Collection) and: [(anObject isString or: [anObject isKindOf: ByteArray]) not])
            ifFalse: [^anObject].
        copies at: anObject ifPresent: [:copy | ^copy].
        parts := OrderedCollection new.
        anObject isDictionary
            ifTrue: [anObject keysAndValuesDo: [:key :value | parts add: key; add: value]]
            ifFalse: [anObject do: [:each | parts add: each]].
        ^(copies at: anObject put: ((anObject isDictionary ifTrue: [HostEntries] ifFalse: [Array]) new: parts size))
            in: [:copy |
                parts doWithIndex: [:each :index | copy at: index put: (self plain: each seen: copies)].
                copy]
    ]
]
