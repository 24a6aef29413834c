String extend [
    asNumber [
        "The number at the start of the receiver, or nil when there is none."
        ^Number readFrom: self ifFail: [nil]
    ]

    asInteger [
        "The whole part of that number."
        ^Integer readFrom: self ifFail: [nil]
    ]

    asFloat [ ^Float readFrom: self ifFail: [nil] ]
]
