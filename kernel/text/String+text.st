String extend [
    substrings [
        "The words of the receiver, which white space separates."
        ^self substringsSeparatedBy: [:each | each isSeparator]
    ]

    substrings: separators [
        "The pieces between separators, which is a Character or a collection of them. Empty pieces are left out."
        separators isCharacter ifTrue: [^self substrings: separators asString].
        ^(self piecesBetween: separators)
            ifNil: [self substringsSeparatedBy: [:each | separators includes: each]]
            ifNotNil: [:pieces | pieces asOrderedCollection]
    ]

    subStrings [ ^self substrings ]

    subStrings: separators [ ^self substrings: separators ]

    lines [
        ^Array streamContents: [:stream | self linesDo: [:each | stream nextPut: each]]
    ]

    linesDo: aBlock [
        "A line ends with LF, CR or CR LF."
        | stream |
        stream := self readStream.
        [stream atEnd] whileFalse: [aBlock value: stream nextLine]
    ]

    trimSeparators [
        | start |
        start := self findFirst: [:each | each isSeparator not].
        ^self copyFrom: (start max: 1) to: (self findLast: [:each | each isSeparator not])
    ]

    join: parts [
        "The parts with the receiver between them."
        ^String streamContents: [:stream |
            parts do: [:each | stream nextPutAll: each displayString] separatedBy: [stream nextPutAll: self]]
    ]

    bindWith: a [ ^self % {a} ]

    bindWith: a with: b [ ^self % {a. b} ]

    bindWith: a with: b with: c [ ^self % {a. b. c} ]

    bindWith: a with: b with: c with: d [ ^self % {a. b. c. d} ]

    bindWithArguments: arguments [ ^self % arguments ]

    % arguments [
        "Replaces %1 to %9 with those elements of arguments, %(name) with the value at that key,
         %<yes|no>1 with one of the two texts as the element is true or false, and %% with %."
        | template |
        template := self readStream.
        ^String streamContents: [:result |
            [result nextPutAll: (template upTo: $%). template atEnd]
                whileFalse: [result nextPutAll: (self expand: template with: arguments)]]
    ]

    match: aString [
        "Whether aString fits the receiver, in which # stands for any character and * for any run of them.
         Case does not matter."
        ^self asLowercase matchesWildcards: aString asLowercase
    ]

    match: aString ignoreCase: aBoolean [
        ^aBoolean ifTrue: [self match: aString] ifFalse: [self matchesWildcards: aString]
    ]

    indexOf: pattern matchCase: aBoolean startingAt: start [
        "The Interval of the first and shortest stretch that fits a pattern with # and *, or nil."
        | text wildcards |
        text := aBoolean ifTrue: [self] ifFalse: [self asLowercase].
        wildcards := aBoolean ifTrue: [pattern] ifFalse: [pattern asLowercase].
        start to: self size do: [:index |
            (wildcards endOfMatchIn: text from: index toEnd: false) ifNotNil: [:stop | ^index to: stop]].
        ^nil
    ]

    isNumeric [ ^self matchRegex: '-?\d+(r[0-9A-Z]+)?(\.\d+)?([edq]-?\d+|s\d*)?' ]

    numArgs [
        "How many arguments a message takes that has the receiver as its selector."
        self isEmpty ifTrue: [^0].
        ^(self first isLetter or: [self first == $_]) ifTrue: [self occurrencesOf: $:] ifFalse: [1]
    ]

    contractTo: limit [
        "At most limit characters, with three dots for those left out of the middle."
        | head |
        self size <= limit ifTrue: [^self].
        limit < 5 ifTrue: [^self first: limit].
        head := limit // 2 - 1.
        ^(self first: head) , '...' , (self last: limit - head - 3)
    ]

    withShellEscapes [
        "The receiver as one word of a POSIX shell command."
        (self notEmpty and: [self allSatisfy: [:each | each isAlphaNumeric or: ['_-+.,/:@' includes: each]]])
            ifTrue: [^self asString].
        ^'''' , (self copyReplaceAll: '''' with: '''\''''') , ''''
    ]

    numberOfCharacters [ ^self size ]

    isUnicode [ ^true ]

    encoding [ ^'UTF-32' ]

    asGlobalKey [ ^self asSymbol ]

    asPoolKey [ ^self asSymbol ]

    asClassPoolKey [ ^self asSymbol ]

    fileName [ ^nil ]

    filePos [ ^nil ]

    piecesBetween: separators [
        "An Array of the substrings, or nil unless both are plain strings."
        <category: 'private'>
        <primitive: 'string.substrings'>
        ^nil
    ]

    substringsSeparatedBy: aBlock [
        <category: 'private'>
        | pieces start |
        pieces := OrderedCollection new.
        start := 1.
        1 to: self size + 1 do: [:index |
            (index > self size or: [aBlock value: (self at: index)]) ifTrue: [
                index > start ifTrue: [pieces add: (self copyFrom: start to: index - 1)].
                start := index + 1]].
        ^pieces
    ]

    expand: template with: arguments [
        "template is just past a percent sign."
        <category: 'private'>
        | marker yes no |
        marker := template next.
        marker == $< ifTrue: [
            yes := template upTo: $|.
            no := template upTo: $>.
            ^(self argumentFor: template next in: template from: arguments) ifTrue: [yes] ifFalse: [no]].
        (marker isDigit or: [marker == $(])
            ifTrue: [^(self argumentFor: marker in: template from: arguments) displayString].
        ^marker == $% ifTrue: ['%'] ifFalse: [String with: $% with: marker]
    ]

    argumentFor: marker in: template from: arguments [
        <category: 'private'>
        | name |
        marker == $( ifFalse: [^arguments at: marker digitValue].
        name := template upTo: $).
        ^arguments at: name ifAbsent: [arguments at: name asSymbol]
    ]

    matchesWildcards: text [
        <category: 'private'>
        ^(self endOfMatchIn: text from: 1 toEnd: true) notNil
    ]

    endOfMatchIn: text from: start toEnd: mustReachEnd [
        "Only the latest * is ever widened, so the time is at most the product of the two sizes."
        <category: 'private'>
        | here there star resume |
        here := 1.
        there := start.
        [here > self size and: [mustReachEnd not or: [there > text size]]] whileFalse: [
            | wanted |
            wanted := self at: here ifAbsent: [nil].
            here := here + 1.
            wanted == $*
                ifTrue: [star := here. resume := there]
                ifFalse: [
                    (there <= text size and: [wanted == $# or: [wanted == (text at: there)]])
                        ifTrue: [there := there + 1]
                        ifFalse: [
                            (star isNil or: [resume > text size]) ifTrue: [^nil].
                            here := star.
                            there := resume := resume + 1]]].
        ^there - 1
    ]
]
