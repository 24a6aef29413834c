PluggableAdaptor subclass: TypeConverter [
    <comment: 'The text of another value model, for an EditField. nil shows as an empty text. Text that cannot be read gives nil, unless the conversion names a default.'>

    TypeConverter class >> onNumberValue: aModel [ ^(self on: aModel) numberToText ]

    TypeConverter class >> onNumberValue: aModel format: format [ ^(self on: aModel) numberToTextFormattedBy: format ]

    TypeConverter class >> onNumberValue: aModel printfFormat: format [ ^(self on: aModel) printfWithFormat: format ]

    TypeConverter class >> onNumberValue: aModel postDecimalDigits: count [ ^(self on: aModel) numberToText: count ]

    TypeConverter class >> onNumberValue: aModel minValue: low maxValue: high [
        ^(self on: aModel) numberToTextMinValue: low maxValue: high
    ]

    TypeConverter class >> onNumberValue: aModel leftPaddedTo: size with: aCharacter [
        ^(self on: aModel) numberToTextLeftPaddedTo: size with: aCharacter
    ]

    TypeConverter class >> onDateValue: aModel [ ^(self on: aModel) dateToText ]

    TypeConverter class >> onTimeValue: aModel [ ^(self on: aModel) timeToText ]

    TypeConverter class >> onSymbolValue: aModel [ ^(self on: aModel) symbolOrNil ]

    isTypeConverter [ ^true ]

    toPrint: printer toRead: reader [ self toPrint: printer toRead: reader default: [nil] ]

    toPrint: printer toRead: reader default: defaultBlock [
        "reader takes text that is trimmed and not empty. It may answer nil or signal an Error."
        self
            getBlock: [:subject | subject value ifNil: [''] ifNotNil: [:value | printer value: value]]
            putBlock: [:subject :text |
                subject value: ((self read: text trimSeparators with: reader) ifNil: [defaultBlock value])]
    ]

    symbolOrNil [ self toRead: [:text | text asSymbol] ]

    symbolOrBooleanOrNil [
        self toRead: [:text | (#('true' 'false') includes: text) ifTrue: [text = 'true'] ifFalse: [text asSymbol]]
    ]

    symbolOrNumberOrNil [ self toRead: [:text | Number fromString: text ifFail: [text asSymbol]] ]

    numberOrSymbolOrNil [ self symbolOrNumberOrNil ]

    literal [
        "A number, true, false, nil or a Symbol."
        self toRead: [:text |
            #(true false nil)
                detect: [:each | each printString = text]
                ifNone: [Number fromString: text ifFail: [text asSymbol]]]
    ]

    numberOrPointOrNil [
        self toRead: [:text | ((text splitOn: $@) collect: [:each | self numberFrom: each]) fold: [:x :y | x @ y]]
    ]

    objectOrNilOfType: aClass [ self toRead: [:text | self readWhole: text as: aClass] ]

    smalltalkObject [
        "Evaluates the text."
        self smalltalkObjectWithClass: Object
    ]

    smalltalkObjectOrNil [ self smalltalkObject ]

    smalltalkObjectWithClass: aClass [
        self
            toPrint: [:value | value storeString]
            toRead: [:text | (Behavior evaluate: text) in: [:value | (value isKindOf: aClass) ifTrue: [value]]]
    ]

    smalltalkObjectOrNilWithClass: aClass [ self smalltalkObjectWithClass: aClass ]

    smalltalkPoint [ self smalltalkObjectWithClass: Point ]

    toRead: reader [
        <category: 'private'>
        self toPrint: [:value | value displayString] toRead: reader
    ]

    read: text with: reader [
        <category: 'private'>
        ^text isEmpty ifFalse: [[reader value: text] on: Error do: [:error | nil]]
    ]

    readWhole: text as: aClass [
        "nil if anything is left over."
        <category: 'private'>
        | stream value |
        stream := text readStream.
        value := aClass readFrom: stream.
        ^stream atEnd ifTrue: [value]
    ]
]
