"Smaller conveniences of Pharo and Squeak on strings."

String extend [
    surroundedBySingleQuotes [ ^'''' , self , '''' ]
    endsWithDigit [ ^self notEmpty and: [self last isDigit] ]
    isAllAlphaNumerics [ ^self notEmpty and: [self allSatisfy: [:each | each isAlphaNumeric]] ]
    onlyLetters [ ^self select: [:each | each isLetter] ]
    withFirstCharacterDownshifted [ ^self uncapitalized ]
    withoutLeadingDigits [ ^self trimLeft: [:each | each isDigit or: [each isSeparator]] ]
    withoutTrailingNewlines [ ^self trimRight: [:each | each == Character nl or: [each == Character cr]] ]
    removePrefix: prefix [ ^self withoutPrefix: prefix ]
    removeSuffix: suffix [ ^self withoutSuffix: suffix ]
    asComment [ ^'"' , (self copyReplaceAll: '"' with: '""') , '"' ]
    asHex [ ^self asByteArray hex asUppercase ]
    asClass [ ^self asSymbol asClass ]
    squeezeOutNumber [ ^(self =~ '-?\d+(\.\d+)?') ifMatched: [:found | found match asNumber] ]
    numericSuffix [ ^self stemAndNumericSuffix last ]

    stemAndNumericSuffix [
        | stem |
        stem := self trimRight: [:each | each isDigit].
        ^{stem. (self allButFirst: stem size) asInteger ifNil: [0]}
    ]

    findTokens: delimiters keep: keepers [
        "Like #findTokens:, but each of the keepers among the delimiters is a token too."
        ^((self piecesCutWhere: [:each :next | (delimiters includes: each) or: [delimiters includes: next]])
            select: [:piece | (keepers includes: piece first) or: [(delimiters includes: piece first) not]])
    ]

    findLastOccurrenceOfString: aString startingAt: start [
        ^(self size - aString size + 1 to: start by: -1)
            detect: [:index | (self copyFrom: index to: index + aString size - 1) = aString]
            ifNone: [0]
    ]

    howManyMatch: aString [
        ^(1 to: (self size min: aString size)) count: [:index | (self at: index) = (aString at: index)]
    ]

    asUnsignedInteger [ ^self asSignedInteger ifNotNil: [:number | number abs] ]

    asSignedInteger [
        "The first integer anywhere in the receiver, or nil."
        | start digits |
        start := self findFirst: [:each | each isDigit].
        start = 0 ifTrue: [^nil].
        digits := (self allButFirst: start - 1) piecesCutWhere: [:each :next | next isDigit not].
        ^(self at: start - 1 ifAbsent: [nil]) = $-
            ifTrue: [digits first asInteger negated]
            ifFalse: [digits first asInteger]
    ]

    romanNumber [
        | worths |
        worths := self asUppercase asArray collect: [:each | #(1 5 10 50 100 500 1000) at: ('IVXLCDM' indexOf: each)].
        ^(1 to: worths size) inject: 0 into: [:sum :index |
            | worth |
            worth := worths at: index.
            worth < (worths at: index + 1 ifAbsent: [0]) ifTrue: [sum - worth] ifFalse: [sum + worth]]
    ]

    editDistanceTo: aString [
        "The fewest insertions, deletions and replacements that turn the receiver into aString."
        ^(self inject: (0 to: aString size) asArray into: [:above :each |
            | row |
            row := above copy.
            row at: 1 put: above first + 1.
            aString keysAndValuesDo: [:index :other |
                row at: index + 1 put: ((above at: index) + (each ~= other) asBit
                    min: ((above at: index + 1) min: (row at: index)) + 1)].
            row]) last
    ]

    withNoLineLongerThan: width [
        "Break lines between words. A longer word has a line to itself."
        | lines |
        lines := OrderedCollection new.
        self linesDo: [:line |
            lines add: ''.
            line subStrings do: [:word |
                (lines last notEmpty and: [lines last size + word size >= width]) ifTrue: [lines add: ''].
                lines add: (lines removeLast ifNotEmpty: [:start | start , ' ']) , word]].
        ^(String with: Character nl) join: lines
    ]
]
