TypeConverter extend [
    date [ self dateToText ]

    dateToText [
        "Here nil and an empty text both stand for today."
        self toPrint: nil toRead: [:text | text asDate] default: [Date today].
        getBlock := [:subject | (subject value ifNil: [Date today]) printString]
    ]

    dateOrNil [ self objectOrNilOfType: Date ]

    dateWithFormat: format [ self dateWithFormat: format orDefault: nil ]

    dateOrNilWithFormat: format [ self dateWithFormat: format ]

    dateWithFormat: format orDefault: default [
        "format is like 'dd.mm.yyyy' or '%d.%m.%y'."
        | pattern |
        pattern := #('yyyy' 'mm' 'dd' '%Y') with: #('%y' '%m' '%d' '%y').
        pattern := pattern inject: format into: [:text :each | text copyReplaceAll: each first with: each last].
        self
            toPrint: [:date | self printFields: {date year. date month. date day} named: 'ymd' in: pattern]
            toRead: [:text |
                | fields |
                fields := self readFields: {Date today year. 1. 1} named: 'ymd' in: pattern from: text.
                Date year: fields first month: fields second day: fields third]
            default: [default]
    ]

    dateDDMMYYYY [ self dateWithFormat: 'dd-mm-yyyy' ]

    dateMMDDYYYY [ self dateWithFormat: 'mm/dd/yyyy' ]

    dateYYYYMMDD [ self dateWithFormat: 'yyyy-mm-dd' ]

    monthAndYear [ self dateWithFormat: 'mm-yyyy' ]

    year [ self dateWithFormat: 'yyyy' ]

    time [ self objectOrNilOfType: Time ]

    timeOrNil [ self time ]

    timeToText [ self time ]

    time24H [
        self
            toPrint: [:time | self printFields: {time hour. time minute. time second} named: 'hms' in: '%h:%m:%s']
            toRead: [:text | self readWhole: text as: Time]
    ]

    time12H [
        self
            toPrint: [:time |
                (self printFields: {time hour12. time minute. time second} named: 'hms' in: '%h:%m:%s')
                    , (time hour < 12 ifTrue: [' am'] ifFalse: [' pm'])]
            toRead: [:text | self readWhole: text as: Time]
    ]

    timeToTextFormattedBy: format [
        "format is like '%h:%m'."
        self
            toPrint: [:time | self printFields: {time hour. time minute. time second} named: 'hms' in: format]
            toRead: [:text | self timeFrom: (self readFields: #(0 0 0) named: 'hms' in: format from: text)]
    ]

    timeDuration [
        "Reads 1:30:00, and also 1h 30m, in the units d, h, m, s and ms."
        self toRead: [:text |
            (text matchRegex: '([\d.]+ *[a-z]+ *)+')
                ifTrue: [self durationFromUnits: text]
                ifFalse: [self readWhole: text as: Duration]]
    ]

    timeDurationOrNil [ self timeDuration ]

    timestamp [ self objectOrNilOfType: DateTime ]

    timestampOrNil [ self timestamp ]

    durationFromUnits: text [
        <category: 'private'>
        | seconds |
        seconds := {'d' -> 86400. 'h' -> 3600. 'm' -> 60. 's' -> 1. 'ms' -> (1 / 1000)} asDictionary.
        ^(text allOccurrencesOfRegex: '[\d.]+ *[a-z]+') inject: Duration zero into: [:total :each |
            | unit |
            unit := each select: #isLetter.
            total + ((self numberFrom: (each withoutSuffix: unit) trimSeparators) * (seconds at: unit)) seconds]
    ]

    timeFrom: fields [
        <category: 'private'>
        ^(fields first < 24 and: [fields max < 60])
            ifTrue: [Time hour: fields first minute: fields second second: fields third]
    ]

    printFields: values named: letters in: pattern [
        <category: 'private'>
        ^pattern copyReplacingAllRegex: '%([' , letters , '])' with: [:field |
            (values at: (letters indexOf: (field at: 1) first)) printPaddedWith: $0 to: 2]
    ]

    readFields: defaults named: letters in: pattern from: text [
        "Any separators will do. A year has four digits and the other fields at most two."
        <category: 'private'>
        | names groups found values |
        names := (pattern allOccurrencesOfRegex: '%[' , letters , ']') collect: [:each | each last].
        groups := names collect: [:name | name == $y ifTrue: ['(\d{4})'] ifFalse: ['(\d\d?)']].
        found := text =~ ('^\D*' , ('\D*?' join: groups) , '\D*$').
        values := defaults copy.
        names with: found asArray do: [:name :digits | values at: (letters indexOf: name) put: digits asInteger].
        ^values
    ]
]
