String extend [
    asRegex [ ^Regex fromString: self ]

    asRegexIgnoringCase [ ^Regex fromString: self ignoreCase: true ]

    escapeRegex [
        "The source of a Regex that matches the receiver literally."
        ^String streamContents: [:stream |
            self do: [:each |
                ('\^$.|?*+()[]{}' includes: each) ifTrue: [stream nextPut: $\].
                stream nextPut: each]]
    ]

    ~ pattern [ ^pattern asRegex search: self ]

    =~ pattern [ ^self searchRegex: pattern ]

    matchRegex: pattern [ ^pattern asRegex matches: self ]

    matchRegex: pattern from: start to: stop [ ^(pattern asRegex find: #whole in: self from: start to: stop) notEmpty ]

    searchRegex: pattern [ ^self searchRegex: pattern startingAt: 1 ]

    searchRegex: pattern startingAt: start [ ^self searchRegex: pattern from: start to: self size ]

    searchRegex: pattern from: start to: stop [
        ^(pattern asRegex find: #first in: self from: start to: stop)
            at: 1 ifAbsent: [RegexResults basicNew setRegex: nil subject: self limit: stop parts: nil]
    ]

    indexOfRegex: pattern [
        "The Interval of the first match, or nil."
        ^self indexOfRegex: pattern startingAt: 1
    ]

    indexOfRegex: pattern ifAbsent: aBlock [ ^self indexOfRegex: pattern startingAt: 1 ifAbsent: aBlock ]

    indexOfRegex: pattern startingAt: start [ ^self indexOfRegex: pattern from: start to: self size ]

    indexOfRegex: pattern startingAt: start ifAbsent: aBlock [
        ^self indexOfRegex: pattern from: start to: self size ifAbsent: aBlock
    ]

    indexOfRegex: pattern from: start to: stop [ ^self indexOfRegex: pattern from: start to: stop ifAbsent: [nil] ]

    indexOfRegex: pattern from: start to: stop ifAbsent: aBlock [
        ^(self searchRegex: pattern from: start to: stop) ifMatched: [:each | each matchInterval] ifNotMatched: aBlock
    ]

    occurrencesOfRegex: pattern [ ^self occurrencesOfRegex: pattern startingAt: 1 ]

    occurrencesOfRegex: pattern startingAt: start [ ^self occurrencesOfRegex: pattern from: start to: self size ]

    occurrencesOfRegex: pattern from: start to: stop [
        ^(pattern asRegex find: #all in: self from: start to: stop) size
    ]

    onOccurrencesOfRegex: pattern do: aBlock [
        "aBlock takes the RegexResults of each match."
        self onOccurrencesOfRegex: pattern from: 1 to: self size do: aBlock
    ]

    onOccurrencesOfRegex: pattern from: start to: stop do: aBlock [
        (pattern asRegex find: #all in: self from: start to: stop) do: aBlock
    ]

    allOccurrencesOfRegex: pattern [ ^self allOccurrencesOfRegex: pattern from: 1 to: self size ]

    allOccurrencesOfRegex: pattern from: start to: stop [
        ^((pattern asRegex find: #all in: self from: start to: stop) collect: [:each | each match]) asOrderedCollection
    ]

    allOccurrencesOfRegex: pattern do: aBlock [
        "aBlock takes the text of each match."
        (self allOccurrencesOfRegex: pattern) do: aBlock
    ]

    allOccurrencesOfRegex: pattern from: start to: stop do: aBlock [
        (self allOccurrencesOfRegex: pattern from: start to: stop) do: aBlock
    ]

    copyReplacingRegex: pattern with: template [
        "template is a String in which %1 to %9 stand for the groups, or a block that takes the RegexResults."
        ^self copyFrom: 1 to: self size replacingRegex: pattern with: template
    ]

    copyReplacingAllRegex: pattern with: template [
        ^self copyFrom: 1 to: self size replacingAllRegex: pattern with: template
    ]

    replacingRegex: pattern with: template [ ^self copyReplacingRegex: pattern with: template ]

    replacingAllRegex: pattern with: template [ ^self copyReplacingAllRegex: pattern with: template ]

    copyFrom: start to: stop replacingRegex: pattern with: template [
        ^pattern asRegex replace: #first in: self from: start to: stop using: [:each | each expand: template]
    ]

    copyFrom: start to: stop replacingAllRegex: pattern with: template [
        ^pattern asRegex replace: #all in: self from: start to: stop using: [:each | each expand: template]
    ]

    tokenize: pattern [
        "An Array of the pieces between matches, without an empty one at the end."
        ^self tokenize: pattern from: 1 to: self size
    ]

    tokenize: pattern from: start to: stop [
        | pieces |
        pieces := pattern asRegex split: self from: start to: stop.
        pieces last isEmpty ifTrue: [pieces removeLast].
        ^pieces asArray
    ]
]
