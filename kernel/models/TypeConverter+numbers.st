TypeConverter extend [
    number [ self toRead: [:text | self numberFrom: text] ]

    numberOrNil [ self number ]

    numberToText [ self number ]

    numberToText: places [ self printNumbersWith: [:value | value printShowingDecimalPlaces: places] ]

    numberToTextFormattedBy: format [
        "format is like '#,##0.00' or '000': zeros are digits that always show, and a comma groups thousands."
        self printNumbersWith: [:value | self format: value by: format]
    ]

    numberToTextLeftPaddedTo: size with: aCharacter [
        self
            toPrint: [:value | value displayString padLeftTo: size with: aCharacter]
            toRead: [:text |
                self numberFrom: (aCharacter isDigit
                    ifTrue: [text]
                    ifFalse: [text trimLeft: [:each | each == aCharacter]])]
    ]

    printfWithFormat: format [ self printfWithFormat: format orDefault: nil ]

    printfWithFormat: format orDefault: default [
        "format holds one of %d, %x and %f, with an optional width and precision."
        | radix |
        radix := (format ~ '%\d*[xX]') ifTrue: [16].
        self
            toPrint: [:value |
                format copyReplacingRegex: '%(0?)(\d*)(?:\.(\d+))?([dfxX])' with: [:field |
                    self print: value as: field]]
            toRead: [:text | radix
                ifNil: [(text =~ '-?\d+(\.\d+)?') match asNumber]
                ifNotNil: [self integerFrom: text radix: radix]]
            default: [default]
    ]

    numberToTextMinValue: low maxValue: high [ self numberToTextMinValue: low maxValue: high format: nil ]

    numberToTextMinValue: low maxValue: high format: format [
        "A number outside the range becomes the nearer bound, and anything else the lower one."
        self toPrint: [:value | self format: value by: format]
            toRead: [:text | self clamp: (self numberFrom: text) min: low max: high] default: [low]
    ]

    numberOrNilToTextMinValue: low maxValue: high [ self numberOrNilToTextMinValue: low maxValue: high format: nil ]

    numberOrNilToTextMinValue: low maxValue: high format: format [
        self toPrint: [:value | self format: value by: format]
            toRead: [:text | self clamp: (self numberFrom: text) min: low max: high]
    ]

    integer [ self toRead: [:text | self integerFrom: text radix: 10] ]

    integerOrNil [ self integer ]

    integerToText [ self integer ]

    integerToTextStrict: isStrict [ isStrict ifTrue: [self integer] ifFalse: [self toRead: [:text | text asInteger]] ]

    integerCStyle [
        "Also reads 0x1F, 0b101, 017 and 16r1F."
        self toRead: [:text |
            ((text =~ '(?i)^(-?)0(x|b|(?=\d))(.+)$')
                ifMatched: [:parts |
                    self integerFrom: (parts at: 1) , (parts at: 3)
                        radix: (#(16 2 8) at: (#('x' 'b' '') indexOf: (parts at: 2) asLowercase))]
                ifNotMatched: [self numberFrom: text]) in: [:value | value isInteger ifTrue: [value]]]
    ]

    integerToTextCStyle [ self integerCStyle ]

    hexadecimal [ self toPrint: [:value | value printString: 16] toRead: [:text | self integerFrom: text radix: 16] ]

    integerToTextMinValue: low maxValue: high format: format [
        self integerToTextMinValue: low maxValue: high radix: 10 format: format
    ]

    integerToHexTextMinValue: low maxValue: high format: format [
        self integerToTextMinValue: low maxValue: high radix: 16 format: format
    ]

    integerToTextMinValue: low maxValue: high radix: radix format: format [
        self toPrint: [:value | radix = 10 ifTrue: [self format: value by: format] ifFalse: [value printString: radix]]
            toRead: [:text | self clamp: (self integerFrom: text radix: radix) min: low max: high] default: [low]
    ]

    integerOrNilToTextMinValue: low maxValue: high format: format [
        self toPrint: [:value | self format: value by: format]
            toRead: [:text | self clamp: (self integerFrom: text radix: 10) min: low max: high]
    ]

    integerWithThousandsSeparator [ self integerWithThousandsSeparator: $' ]

    integerWithThousandsSeparator: separator [
        self toPrint: [:value | self group: value displayString with: separator]
            toRead: [:text | self integerFrom: (text copyWithout: separator) radix: 10]
    ]

    numberWithThousandsSeparator [ self numberWithThousandsSeparator: $' ]

    numberWithThousandsSeparator: separator [
        self numberWithOptionalScales: Dictionary new andThousandsSeparator: separator
    ]

    numberWithOptionalScale [ self numberWithOptionalScales: {$t -> 1000. $k -> 1000. $m -> 1000000} asDictionary ]

    numberWithOptionalScales: scales [ self numberWithOptionalScales: scales andThousandsSeparator: nil ]

    numberWithOptionalScales: scales andThousandsSeparator: separator [
        "scales maps the suffixes that may follow a number to their factors. Several numbers add up, as in 1m2k55."
        self toPrint: [:value | self group: value displayString with: separator]
            toRead: [:text | self sumFrom: (text copyWithout: separator) scaledBy: scales]
    ]

    fileSize [
        self readUnit: 'b' prefixes: {
            'k' -> 1000. 'm' -> (10 raisedTo: 6). 'g' -> (10 raisedTo: 9).
            'ki' -> 1024. 'mi' -> (2 raisedTo: 20). 'gi' -> (2 raisedTo: 30)}
    ]

    frequency [ self readUnit: 'hz' prefixes: {'k' -> 1000. 'm' -> (10 raisedTo: 6). 'g' -> (10 raisedTo: 9)} ]

    readUnit: unit prefixes: scales [
        <category: 'private'>
        self toRead: [:text | self numberFrom: (text asLowercase withoutSuffix: unit) scaledBy: scales asDictionary]
    ]

    printNumbersWith: aBlock [
        <category: 'private'>
        self toPrint: aBlock toRead: [:text | self numberFrom: text]
    ]

    numberFrom: text [
        "Commas count only where they group thousands, so that 1,5 is not taken for 15."
        <category: 'private'>
        ^Number
            fromString: ((text matchRegex: '-?\d{1,3}(,\d{3})+(\.\d+)?') ifTrue: [text copyWithout: $,] ifFalse: [text])
            ifFail: [self error: 'not a number']
    ]

    numberFrom: text scaledBy: scales [
        <category: 'private'>
        | value |
        scales keysAndValuesDo: [:suffix :factor |
            (text asLowercase endsWith: suffix asString asLowercase) ifTrue: [
                value := (self numberFrom: (text allButLast: suffix asString size)) * factor.
                ^value = value rounded ifTrue: [value rounded] ifFalse: [value]]].
        ^self numberFrom: text
    ]

    sumFrom: text scaledBy: scales [
        <category: 'private'>
        | terms sum |
        (text matchRegex: '-?([\d.]+ *[a-zA-Z]+ *)+[\d.]*') ifFalse: [^self numberFrom: text scaledBy: scales].
        terms := text allOccurrencesOfRegex: '[\d.]+ *[a-zA-Z]*'.
        (terms allButLast allSatisfy: [:each | self scaleOf: each isIn: scales])
            ifFalse: [^self numberFrom: text scaledBy: scales].
        sum := terms inject: 0 into: [:total :each | total + (self numberFrom: each scaledBy: scales)].
        ^text first == $- ifTrue: [sum negated] ifFalse: [sum]
    ]

    scaleOf: term isIn: scales [
        <category: 'private'>
        ^scales keys anySatisfy: [:suffix | term asLowercase endsWith: suffix asString asLowercase]
    ]

    integerFrom: text radix: radix [
        <category: 'private'>
        | digits |
        digits := text withoutPrefix: '-'.
        (digits notEmpty and: [digits allSatisfy: [:each | each isDigit: radix]])
            ifFalse: [^self error: 'not an integer'].
        ^Integer readFrom: text asUppercase readStream radix: radix
    ]

    clamp: value min: low max: high [
        <category: 'private'>
        ^(value max: (low ifNil: [value])) min: (high ifNil: [value max: (low ifNil: [value])])
    ]

    group: digits with: separator [
        <category: 'private'>
        separator ifNil: [^digits].
        ^digits copyReplacingRegex: '\d+' with: [:whole |
            (separator join: (whole match reverse groupsOf: 3)) reverse]
    ]

    format: value by: format [
        <category: 'private'>
        | text zeros |
        format ifNil: [^value displayString].
        zeros := (format copyUpTo: $.) occurrencesOf: $0.
        text := (value printShowingDecimalPlaces: (format copyAfter: $.) size)
            copyReplacingRegex: '\d+' with: [:whole | whole match padLeftTo: zeros with: $0].
        ^self group: text with: ((format includes: $,) ifTrue: [$,])
    ]

    print: value as: field [
        "The groups of field are the flag, width, precision and letter of a printf conversion."
        <category: 'private'>
        | letter text width |
        letter := (field at: 4) first.
        text := letter == $f
            ifTrue: [value printShowingDecimalPlaces: ((field at: 3) ifNil: ['6']) asInteger]
            ifFalse: [value truncated printString: (letter == $d ifTrue: [10] ifFalse: [16])].
        letter == $x ifTrue: [text := text asLowercase].
        width := ('0' , (field at: 2)) asInteger.
        (field at: 1) isEmpty ifTrue: [^text padLeftTo: width].
        ^text first == $-
            ifTrue: ['-' , (text allButFirst padLeftTo: width - 1 with: $0)]
            ifFalse: [text padLeftTo: width with: $0]
    ]
]
