DateTime subclass: DateAndTime [
    <comment: 'A DateTime with Pharo''s habits: #now has microseconds, #offset: keeps the instant, and it prints with no
leading blank.'>
    <category: 'Compatibility'>

    DateAndTime class >> now [ ^self fromSeconds: Time microsecondClockValue / 1000000 ]
    DateAndTime class >> current [ ^self now ]
    DateAndTime class >> midnight [ ^self today ]
    DateAndTime class >> clockPrecision [ ^1 microSecond ]
    DateAndTime class >> unixEpoch [ ^(self fromUnixTime: 0) asUTC ]

    DateAndTime class >> year: year month: month day: day hour: hour minute: minute [
        ^self year: year month: month day: day hour: hour minute: minute second: 0
    ]

    offset: aDuration [ ^self atOffset: aDuration ]
    translateTo: aDuration [ ^super offset: aDuration ]
    asDateAndTime [ ^self ]
    printOn: aStream [ aStream nextPutAll: self asIsoString ]
]
