Object subclass: RegexResults [
    | regex subject limit parts |
    <comment: 'The outcome of a search for a Regex. Group 0 is the whole match, and a group that took no part is nil. parts holds the index of the match and then the text of each group; it is nil when nothing matched.'>

    matched [ ^parts notNil ]

    ifMatched: aBlock [ ^self ifMatched: aBlock ifNotMatched: [nil] ]

    ifNotMatched: aBlock [ ^self ifMatched: [nil] ifNotMatched: aBlock ]

    ifMatched: matchedBlock ifNotMatched: failedBlock [
        ^self matched ifTrue: [matchedBlock cull: self] ifFalse: [failedBlock value]
    ]

    ifNotMatched: failedBlock ifMatched: matchedBlock [ ^self ifMatched: matchedBlock ifNotMatched: failedBlock ]

    subject [ ^subject ]

    match [ ^self at: 0 ]

    size [ ^self asArray size ]

    asArray [ ^self parts allButFirst: 2 ]

    at: group [
        (group between: 0 and: self parts size - 2) ifFalse: [^IndexOutOfRange signalOn: self withIndex: group].
        ^parts at: group + 2
    ]

    from [ ^self parts first ]

    to [ ^self from + self match size - 1 ]

    matchInterval [ ^self from to: self to ]

    fromAt: group [
        (self at: group) ifNil: [^nil].
        ^group = 0 ifTrue: [self from] ifFalse: [(regex groupStartsIn: subject from: self from to: limit) at: group]
    ]

    toAt: group [ ^(self fromAt: group) ifNotNil: [:start | start + (self at: group) size - 1] ]

    intervalAt: group [ ^(self fromAt: group) ifNotNil: [:start | start to: start + (self at: group) size - 1] ]

    printOn: aStream [
        self matched ifFalse: [^aStream nextPutAll: 'a FailedMatchRegexResults'].
        aStream nextPutAll: 'MatchingRegexResults:'; print: self match.
        self size = 0 ifTrue: [^self].
        aStream nextPut: $(.
        self asArray do: [:each | aStream print: each] separatedBy: [aStream nextPut: $,].
        aStream nextPut: $)
    ]

    expand: template [
        "template with %0 to %9 replaced by the groups; or, if it is a block, its value for the receiver."
        <category: 'private'>
        | groups |
        template isString ifFalse: [^template value: self].
        (template includes: $%) ifFalse: [^template].
        groups := Dictionary new.
        0 to: self size do: [:group | groups at: group put: ((self at: group) ifNil: [''])].
        ^template % groups
    ]

    parts [
        <category: 'private'>
        ^parts ifNil: [self error: 'the regular expression did not match: ask #matched first']
    ]

    setRegex: aRegex subject: aString limit: stop parts: anArray [
        <category: 'private'>
        regex := aRegex.
        subject := aString.
        limit := stop.
        parts := anArray
    ]
]
