String extend [
    String class >> cr [ ^Character cr asString ]

    String class >> lf [ ^Character lf asString ]

    String class >> crlf [ ^self cr , self lf ]

    String class >> tab [ ^Character tab asString ]

    String class >> space [ ^Character space asString ]

    String class >> value: codePoint [ ^(Character value: codePoint) asString ]

    "Searching"

    includesSubstring: aString [ ^self includesSubCollection: aString ]

    includesSubstring: aString caseSensitive: aBoolean [
        ^aBoolean
            ifTrue: [self includesSubstring: aString]
            ifFalse: [self asLowercase includesSubstring: aString asLowercase]
    ]

    includesSubString: aString [ ^self includesSubstring: aString ]

    includesString: aString [ ^self includesSubstring: aString ]

    findString: aString [ ^self indexOfSubCollection: aString ]

    findString: aString startingAt: start [ ^self indexOfSubCollection: aString startingAt: start ]

    findString: aString startingAt: start caseSensitive: aBoolean [
        ^aBoolean
            ifTrue: [self findString: aString startingAt: start]
            ifFalse: [self asLowercase findString: aString asLowercase startingAt: start]
    ]

    beginsWith: prefix caseSensitive: aBoolean [
        ^aBoolean ifTrue: [self startsWith: prefix] ifFalse: [(self take: prefix size) sameAs: prefix]
    ]

    findDelimiters: characters startingAt: start [
        "This and skipDelimiters:startingAt: answer one past the end when they find nothing."
        ^(start to: self size) detect: [:index | characters includes: (self at: index)] ifNone: [self size + 1]
    ]

    skipDelimiters: characters startingAt: start [
        ^(start to: self size) detect: [:index | (characters includes: (self at: index)) not] ifNone: [self size + 1]
    ]

    occurrencesOfString: aString [ ^(self splitOn: aString) size - 1 ]

    "Testing and comparing"

    isAllDigits [ ^self notEmpty and: [self allSatisfy: [:each | each isDigit]] ]

    isAllSeparators [ ^self allSatisfy: [:each | each isSeparator] ]

    isBlank [ ^self isAllSeparators ]

    isAsciiString [ ^self allSatisfy: [:each | each isAscii] ]

    isByteString [ ^self allSatisfy: [:each | each value < 256] ]

    isWideString [ ^self isByteString not ]

    startsWithDigit [ ^self notEmpty and: [self first isDigit] ]

    compare: aString [
        "1, 2 or 3 as the receiver comes before, with or after aString, ignoring case."
        ^self compare: aString caseSensitive: false
    ]

    compare: aString caseSensitive: aBoolean [ ^(self compareWith: aString ignoringCase: aBoolean not) sign + 2 ]

    caseSensitiveLessOrEqual: aString [ ^(self compare: aString caseSensitive: true) <= 2 ]

    caseInsensitiveLessOrEqual: aString [ ^self <= aString ]

    "Trimming and padding"

    trim [ ^self trimSeparators ]

    trimmed [ ^self trimSeparators ]

    trimBoth [ ^self trimSeparators ]

    withBlanksTrimmed [ ^self trimSeparators ]

    withoutSeparators [ ^self trimSeparators ]

    trimLeft [ ^self trimLeft: [:each | each isSeparator] ]

    trimRight [ ^self trimRight: [:each | each isSeparator] ]

    trimBoth: aBlock [ ^(self trimRight: aBlock) trimLeft: aBlock ]

    trimLeft: aBlock [ ^self dropWhile: aBlock ]

    trimRight: aBlock [ ^self first: (self findLast: [:each | (aBlock value: each) not]) ]

    withoutLeadingSeparators [ ^self trimLeft ]

    withoutTrailingSeparators [ ^self trimRight ]

    withoutPrefix: prefix [ ^(self startsWith: prefix) ifTrue: [self allButFirst: prefix size] ifFalse: [self] ]

    withoutSuffix: suffix [ ^(self endsWith: suffix) ifTrue: [self allButLast: suffix size] ifFalse: [self] ]

    withoutQuoting [
        ^(self size > 1 and: [self first == self last and: ['''"' includes: self first]])
            ifTrue: [self copyFrom: 2 to: self size - 1]
            ifFalse: [self]
    ]

    withBlanksCondensed [ ^' ' join: self substrings ]

    withSeparatorsCompacted [ ^self copyReplacingAllRegex: '\s+' with: ' ' ]

    truncateTo: limit [ ^self take: limit ]

    truncateWithElipsisTo: limit [
        ^self size <= limit ifTrue: [self] ifFalse: [(self first: (limit - 3 max: 0)) , '...']
    ]

    padLeftTo: size [ ^self padLeftTo: size with: Character space ]

    padLeftTo: size with: aCharacter [ ^self forceTo: (size max: self size) paddingStartWith: aCharacter ]

    padRightTo: size [ ^self padRightTo: size with: Character space ]

    padRightTo: size with: aCharacter [ ^self forceTo: (size max: self size) paddingWith: aCharacter ]

    padded: side to: size with: aCharacter [
        ^side == #left ifTrue: [self padLeftTo: size with: aCharacter] ifFalse: [self padRightTo: size with: aCharacter]
    ]

    paddedTo: size [ ^self padRightTo: size ]

    leftPaddedTo: size [ ^self padLeftTo: size ]

    leftPaddedTo: size with: aCharacter [ ^self padLeftTo: size with: aCharacter ]

    paddedTo: size with: aCharacter [ ^self padRightTo: size with: aCharacter ]

    centerPaddedTo: size [ ^(self padLeftTo: size + self size // 2) padRightTo: size ]

    withoutSpaces [ ^self trimBoth: [:each | each == Character space] ]

    surroundedBy: aString [ ^aString , self , aString ]

    repeat: count [ ^String streamContents: [:stream | count timesRepeat: [stream nextPutAll: self]] ]

    "Case"

    capitalized [ ^self isEmpty ifTrue: [self] ifFalse: [(self first: 1) asUppercase , self allButFirst] ]

    uncapitalized [ ^self isEmpty ifTrue: [self] ifFalse: [(self first: 1) asLowercase , self allButFirst] ]

    asUppercaseFirst [ ^self asString capitalized ]

    asLowercaseFirst [ ^self asString uncapitalized ]

    translateToUppercase [ self replaceFrom: 1 to: self size with: self asUppercase ]

    translateToLowercase [ self replaceFrom: 1 to: self size with: self asLowercase ]

    asCamelCase [ ^'' join: (self substrings collect: [:each | each capitalized]) ]

    asSnakeCase [ ^('_' join: (self substrings flatCollect: [:word | word splitCamelCase])) asLowercase ]

    splitCamelCase [ ^self allOccurrencesOfRegex: '\p{Lu}+(?!\p{Ll})|\p{Lu}?\P{Lu}+' ]

    "Pieces and lines"

    findTokens: separators [ ^self substrings: separators ]

    asCollectionOfWords [ ^self substrings ]

    asCollectionOfLines [ ^self lines ]

    asCollectionOfSubstringsSeparatedBy: separator [ ^self splitOn: separator ]

    lineCount [ ^self lines size ]

    lineNumber: index [ ^self lines at: index ifAbsent: [nil] ]

    withUnixLineEndings [ ^self withLineEndings: String lf ]

    withInternetLineEndings [ ^self withLineEndings: String crlf ]

    withSqueakLineEndings [ ^self withLineEndings: String cr ]

    withLineEndings: ending [ ^self copyReplacingAllRegex: '\r\n?|\n' with: [:each | ending] ]

    withCRs [
        "The receiver with a line break for each backslash."
        ^self copyReplacing: $\ withObject: Character nl
    ]

    replaceString: old withString: new [ ^self copyReplaceAll: old with: new ]

    copyReplaceString: old withString: new [ ^self copyReplaceAll: old with: new ]

    "Converting"

    asCharacter [ ^self first ]

    utf8Encoded [ ^self asByteArray ]

    base64Decoded [
        "A ByteArray. White space is ignored."
        | digits |
        digits := (self reject: [:each | each isSeparator]) trimRight: [:each | each == $=].
        ^ByteArray streamContents: [:bytes |
            (digits groupsOf: 4) do: [:group |
                | bits |
                bits := (group padRightTo: 4 with: $A) inject: 0 into: [:sum :each |
                    sum * 64 - 1 + (ByteArray base64Digits
                        indexOf: each ifAbsent: [^InvalidArgument signalOn: self reason: 'not in Base64'])].
                1 to: group size - 1 do: [:index | bytes nextPut: ((bits bitShift: index * 8 - 24) bitAnd: 255)]]]
    ]

    parseLiterals [
        "The Array that the receiver would be between #( and ). It is parsed, never evaluated."
        | node |
        node := RBParser parseExpression: '#(' , self , String lf , ')'.
        node isLiteralNode ifFalse: [^InvalidArgument signalOn: self reason: 'not a sequence of literals'].
        ^node value
    ]

    base64Encoded [ ^self asByteArray base64Encoded ]

    asPluralBasedOn: countOrCollection [
        ^(countOrCollection isCollection ifTrue: [countOrCollection size] ifFalse: [countOrCollection]) = 1
            ifTrue: [self]
            ifFalse: [self , 's']
    ]

    format: arguments [
        "Replaces {1} with that element of arguments and {name} with the value at that key. \ quotes a character."
        ^self copyReplacingAllRegex: '\\([\s\S])|\{\s*([^{}]*?)\s*\}' with: [:each |
            (each at: 1) ifNil: [(self argumentNamed: (each at: 2) in: arguments) displayString]]
    ]

    expandMacros [ ^self expandMacrosWithArguments: #() ]

    expandMacrosWith: a [ ^self expandMacrosWithArguments: {a} ]

    expandMacrosWith: a with: b [ ^self expandMacrosWithArguments: {a. b} ]

    expandMacrosWith: a with: b with: c [ ^self expandMacrosWithArguments: {a. b. c} ]

    expandMacrosWith: a with: b with: c with: d [ ^self expandMacrosWithArguments: {a. b. c. d} ]

    expandMacrosWithArguments: arguments [
        "Replaces <1s> with that argument's text, <1p> with its printString, <1?yes:no> with one of the two texts,
         <n> with a line break and <t> with a tab. % quotes a character."
        ^self copyReplacingAllRegex: '(?i)%([\s\S])|<(\d*)([splnrt?])(?:([^:>]*):([^>]*))?>' with: [:each |
            (each at: 1) ifNil: [self expandMacro: each with: arguments]]
    ]

    "Regular expressions"

    matchesRegex: pattern [ ^self matchRegex: pattern ]

    matchesRegexIgnoringCase: pattern [ ^pattern asRegexIgnoringCase matches: self ]

    prefixMatchesRegex: pattern [ ^pattern asRegex matchesPrefix: self ]

    allRegexMatches: pattern [ ^self allOccurrencesOfRegex: pattern ]

    allRangesOfRegexMatches: pattern [ ^pattern asRegex matchingRangesIn: self ]

    regex: pattern matchesDo: aBlock [ pattern asRegex matchesIn: self do: aBlock ]

    regex: pattern matchesCollect: aBlock [ ^pattern asRegex matchesIn: self collect: aBlock ]

    copyWithRegex: pattern matchesReplacedWith: aString [ ^pattern asRegex copy: self replacingMatchesWith: aString ]

    copyWithRegex: pattern matchesTranslatedUsing: aBlock [
        ^pattern asRegex copy: self translatingMatchesUsing: aBlock
    ]

    argumentNamed: name in: arguments [
        <category: 'private'>
        name isAllDigits ifTrue: [^arguments at: name asInteger].
        ^arguments at: name ifAbsent: [arguments at: name asSymbol]
    ]

    expandMacro: macro with: arguments [
        <category: 'private'>
        | kind argument |
        kind := (macro at: 3) first asLowercase.
        kind == $t ifTrue: [^String tab].
        kind == $r ifTrue: [^String cr].
        (kind == $n or: [kind == $l]) ifTrue: [^String lf].
        argument := arguments at: ((macro at: 2) asInteger max: 1).
        kind == $? ifTrue: [^macro at: (argument ifTrue: [4] ifFalse: [5])].
        ^kind == $p ifTrue: [argument printString] ifFalse: [argument displayString]
    ]
]
