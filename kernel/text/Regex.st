Object subclass: Regex [
    | source ignoresCase lastMatches |
    <alias: #RxMatcher>
    <comment: 'A regular expression. The messages of String that take one also take its source.'>

    Regex class >> fromString: aString [ ^self basicNew setSource: aString ignoresCase: false ]

    Regex class >> fromString: aString ignoreCase: aBoolean [ ^self basicNew setSource: aString ignoresCase: aBoolean ]

    Regex class >> new [ ^self shouldNotImplement ]

    asRegex [ ^self ]

    asString [ ^source copy ]

    = other [ ^self class == other class and: [source = other asString and: [ignoresCase = other ignoresCase]] ]

    hash [ ^source hash ]

    ignoresCase [ ^ignoresCase ]

    printOn: aStream [ source printOn: aStream ]

    displayOn: aStream [ source displayOn: aStream ]

    storeOn: aStream [
        aStream nextPut: $(; store: source.
        aStream nextPutAll: (ignoresCase ifTrue: [' asRegexIgnoringCase)'] ifFalse: [' asRegex)'])
    ]

    matches: aString [ ^self remember: #whole in: aString ]

    matchesPrefix: aString [ ^self remember: #prefix in: aString ]

    search: aString [ ^self remember: #first in: aString ]

    subexpression: index [
        "After #matches:, #matchesPrefix: or #search:, 1 is the whole match and 2 its first group. nil if it failed."
        ^self lastMatches isEmpty ifFalse: [lastMatches first at: index - 1]
    ]

    subexpressionCount [ ^self lastMatches isEmpty ifTrue: [0] ifFalse: [lastMatches first size + 1] ]

    matchesIn: aString [ ^aString allOccurrencesOfRegex: self ]

    matchesIn: aString do: aBlock [ (self matchesIn: aString) do: aBlock ]

    matchesIn: aString collect: aBlock [ ^(self matchesIn: aString) collect: aBlock ]

    matchingRangesIn: aString [
        ^((self find: #all in: aString from: 1 to: aString size) collect: [:each | each matchInterval])
            asOrderedCollection
    ]

    copy: aString replacingMatchesWith: replacement [
        ^self copy: aString translatingMatchesUsing: [:each | replacement]
    ]

    copy: aString translatingMatchesUsing: aBlock [
        ^self replace: #all in: aString from: 1 to: aString size using: [:each | aBlock value: each match]
    ]

    split: aString [
        "All the pieces between matches, empty ones included."
        ^self split: aString from: 1 to: aString size
    ]

    split: aString from: start to: stop [
        <category: 'private'>
        | pieces next |
        pieces := OrderedCollection new.
        next := start.
        (self find: #all in: aString from: start to: stop) do: [:each |
            (each match isEmpty and: [each from = next or: [each from > stop]]) ifFalse: [
                pieces add: (aString copyFrom: next to: each from - 1).
                next := each to + 1]].
        pieces add: (aString copyFrom: next to: stop).
        ^pieces
    ]

    replace: mode in: aString from: start to: stop using: aBlock [
        <category: 'private'>
        | result next |
        result := WriteStream on: String new.
        next := start.
        (self find: mode in: aString from: start to: stop) do: [:each |
            result next: each from - next putAll: aString startingAt: next; nextPutAll: (aBlock value: each).
            next := each to + 1].
        result next: stop - next + 1 putAll: aString startingAt: next.
        ^result contents
    ]

    remember: mode in: aString [
        "Whether aString matches. A Regex that other threads can see stays unchanged."
        <category: 'private'>
        | matches |
        matches := self find: mode in: aString from: 1 to: aString size.
        self remembers ifTrue: [lastMatches := matches].
        ^matches notEmpty
    ]

    remembers [
        <category: 'private'>
        ^(self isShared or: [self isReadOnly]) not
    ]

    lastMatches [
        <category: 'private'>
        self remembers ifFalse: [^self error: 'a shared or read-only Regex does not remember its match: use a copy'].
        ^lastMatches ifNil: [self error: 'this Regex has not been matched yet: send #matches: or #search: first']
    ]

    find: mode in: aString from: start to: stop [
        "An Array of RegexResults. mode is #first, #all, #prefix or #whole."
        <category: 'private'>
        ^(self match: source ignoringCase: ignoresCase in: aString from: start to: stop mode: mode)
            collect: [:each | RegexResults basicNew setRegex: self subject: aString limit: stop parts: each]
    ]

    groupStartsIn: aString from: start to: stop [
        <category: 'private'>
        ^self groupStarts: source privateCopy ignoringCase: ignoresCase
            in: aString privateCopy from: start to: stop mode: #prefix
    ]

    match: pattern ignoringCase: aBoolean in: aString from: start to: stop mode: mode [
        <category: 'private'>
        <primitive: 'regex.match'>
        aString isString ifFalse: [^WrongClass signalOn: aString mustBe: String].
        (start isInteger and: [stop isInteger]) ifFalse: [^WrongClass signalOn: start -> stop mustBe: SmallInteger].
        aString checkFrom: start to: stop.
        (start between: 1 and: aString size + 1) ifFalse: [^IndexOutOfRange signalOn: aString withIndex: start].
        ^self match: pattern privateCopy ignoringCase: aBoolean in: aString privateCopy from: start to: stop mode: mode
    ]

    groupStarts: pattern ignoringCase: aBoolean in: aString from: start to: stop mode: mode [
        <category: 'private'>
        <primitive: 'regex.groupStarts'>
        ^self primitiveFailed
    ]

    setSource: aString ignoresCase: aBoolean [
        <category: 'private'>
        aString isString ifFalse: [^WrongClass signalOn: aString mustBe: String].
        source := aString copyFrom: 1 to: aString size.
        ignoresCase := aBoolean.
        self check: source
    ]

    check: pattern [
        <category: 'private'>
        <primitive: 'regex.check'>
        ^self primitiveFailed
    ]
]
