BlockClosure extend [
    asSortFunction [ ^SortFunction on: self ]

    ascending [ ^self asSortFunction ]

    descending [ ^self asSortFunction reversed ]

    split: aSequence [ ^aSequence splitOn: self ]
]
