Object subclass: Url [
    <comment: 'Puts text into addresses, and takes it out again.'>
    <category: 'Network'>

    Url class >> encode: aString [
        "aString made safe as one part of a path or a query."
        <primitive: 'httpText.encode'>
    ]

    Url class >> decode: aString [
        "nil if a percent escape is malformed."
        <primitive: 'httpText.decode'>
    ]

    Url class >> queryFor: fields [
        "fields is a Dictionary or holds Associations."
        ^String streamContents: [:query |
            (fields isDictionary ifTrue: [fields associations] ifFalse: [fields])
                do: [:each |
                    query nextPutAll: (self encode: each key displayString); nextPut: $=.
                    query nextPutAll: (self encode: each value displayString)]
                separatedBy: [query nextPut: $&]]
    ]

    Url class >> parseQuery: aString [
        "A Dictionary of Strings. Of a repeated name, the last value counts."
        ^Dictionary privateFromPairs: (self fieldsOf: aString)
    ]

    Url class >> resolve: aString against: base [
        <primitive: 'httpText.resolve'>
    ]

    Url class >> originOf: aString [
        "The scheme, host and port, as 'http://example.org:8080'."
        <primitive: 'httpText.origin'>
    ]

    Url class >> fieldsOf: aString [
        <category: 'private'>
        <primitive: 'httpText.fields'>
    ]
]
