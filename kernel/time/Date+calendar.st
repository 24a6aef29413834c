"Facts about the calendar: names and lengths."

Date class extend [
    monthNames [
        ^#(#January #February #March #April #May #June #July #August #September #October #November #December)
    ]

    dayNames [ ^#(#Monday #Tuesday #Wednesday #Thursday #Friday #Saturday #Sunday) ]

    nameOfMonth: index [ ^self monthNames at: index ]
    shortNameOfMonth: index [ ^((self nameOfMonth: index) copyFrom: 1 to: 3) asSymbol ]
    nameOfDay: index [ ^self dayNames at: index ]
    abbreviationOfDay: index [ ^((self nameOfDay: index) copyFrom: 1 to: 3) asSymbol ]
    dayOfWeek: aName [ ^self privateIndexOf: aName in: self dayNames what: 'day' ]

    indexOfMonth: aNameOrIndex [
        aNameOrIndex isInteger ifFalse: [^self privateIndexOf: aNameOrIndex in: self monthNames what: 'month'].
        (aNameOrIndex between: 1 and: 12)
            ifFalse: [^ArgumentOutOfRange signalOn: aNameOrIndex mustBeBetween: 1 and: 12].
        ^aNameOrIndex
    ]

    isLeapYear: year [ ^year \\ 4 = 0 and: [year \\ 100 ~= 0 or: [year \\ 400 = 0]] ]
    daysInYear: year [ ^(self isLeapYear: year) ifTrue: [366] ifFalse: [365] ]

    daysInMonth: aNameOrIndex forYear: year [
        | month |
        month := self indexOfMonth: aNameOrIndex.
        ^(self privateDaysToMonth: month + 1 year: year) - (self privateDaysToMonth: month year: year)
    ]

    daysInMonthIndex: month forYear: year [ ^self daysInMonth: month forYear: year ]

    privateDaysToMonth: month year: year [
        "The days from 1901 to the first of the month, whose index may lie outside the year. See Date>>setDays:."
        <category: 'private'>
        | years |
        years := year + (month - 3 // 12).
        ^years * 365 + (years // 4) - (years // 100) + (years // 400) + (month - 3 \\ 12 * 153 + 2 // 5) - 694266
    ]

    privateIndexOf: aName in: names what: kind [
        <category: 'private'>
        aName size >= 3 ifTrue: [
            names keysAndValuesDo: [:index :each | (each asLowercase startsWith: aName asLowercase) ifTrue: [^index]]].
        ^NotFound signalOn: aName what: kind
    ]
]
