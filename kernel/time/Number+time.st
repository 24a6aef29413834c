"Numbers as lengths of time: 250 milliSeconds, 2 hours."

Number extend [
    nanoSeconds [ ^Duration nanoseconds: self ]
    microSeconds [ ^Duration microseconds: self ]
    milliSeconds [ ^Duration milliseconds: self ]
    seconds [ ^Duration seconds: self ]
    minutes [ ^Duration minutes: self ]
    hours [ ^Duration hours: self ]
    days [ ^Duration days: self ]
    weeks [ ^Duration weeks: self ]

    nanoSecond [ ^self nanoSeconds ]
    microSecond [ ^self microSeconds ]
    milliSecond [ ^self milliSeconds ]
    second [ ^self seconds ]
    minute [ ^self minutes ]
    hour [ ^self hours ]
    day [ ^self days ]
    week [ ^self weeks ]

    nanoseconds [ ^self nanoSeconds ]
    microseconds [ ^self microSeconds ]
    milliseconds [ ^self milliSeconds ]

    asDuration [
        "A bare number counts seconds."
        ^self seconds
    ]
]
