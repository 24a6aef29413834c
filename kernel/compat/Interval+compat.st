Interval extend [
    reversed [ ^self asArray reverse ]

    start [ ^start ]

    stop [ ^stop ]

    step [ ^step ]

    extent [ ^stop - start ]

    rangeIncludes: aNumber [ ^aNumber between: (start min: stop) and: (start max: stop) ]
]
