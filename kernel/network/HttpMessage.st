Object subclass: HttpMessage [
    | headers content |
    <comment: 'What requests and responses have in common: headers, whose names ignore case, and a body. The headers are an Array of names and values in turn.'>
    <category: 'Network'>

    initialize [ headers := #() ]

    headerAt: name [
        "The value of a header, or nil. The values of a repeated one are joined with commas."
        ^self primHeaderAt: name in: headers
    ]

    headerAt: name ifAbsent: aBlock [ ^(self headerAt: name) ifNil: [aBlock value] ]

    headersAt: name [
        "Each value of a repeated header."
        ^((1 to: headers size by: 2) select: [:index | (headers at: index) sameAs: name])
            collect: [:index | headers at: index + 1]
    ]

    headers [
        "A Dictionary, with the names in lower case."
        | result |
        result := Dictionary new.
        1 to: headers size by: 2 do: [:index |
            result at: (headers at: index) asLowercase put: (self headerAt: (headers at: index))].
        ^result
    ]

    headerAt: name put: value [ self removeHeader: name; addHeader: name value: value ]

    addHeader: name value: value [
        "Refuses a line break or any other character that a header cannot hold."
        headers := self primHeaders: headers with: name value: value displayString
    ]

    removeHeader: name [ headers := self primHeaders: headers without: name ]

    contentType [ ^self headerAt: 'content-type' ]

    contentType: aString [ self headerAt: 'Content-Type' put: aString ]

    body [
        "The body as text."
        | data |
        data := self content.
        ^data isString ifTrue: [data] ifFalse: [self primDecode: data contentType: (self contentType ifNil: [''])]
    ]

    bytes [ ^self content asByteArray ]

    json [ ^Json parse: self content ]

    body: anObject [
        "A String goes as plain text, a ByteArray as it is, and anything else as JSON, unless a type is set already."
        anObject isString ifTrue: [^self content: anObject type: 'text/plain; charset=utf-8'].
        anObject isByteArray ifTrue: [^self content: anObject type: 'application/octet-stream'].
        self json: anObject
    ]

    json: anObject [ self content: anObject asJson type: 'application/json' ]

    html: aString [ self content: aString type: 'text/html; charset=utf-8' ]

    form: fields [ self content: (Url queryFor: fields) type: 'application/x-www-form-urlencoded' ]

    content [
        <category: 'private'>
        ^content ifNil: ['']
    ]

    content: data type: defaultType [
        <category: 'private'>
        content := data.
        headers isEmpty
            ifTrue: [headers := {'Content-Type'. defaultType}]
            ifFalse: [self contentType ifNil: [self contentType: defaultType]]
    ]

    headerList [
        <category: 'private'>
        ^headers
    ]

    headerList: anArray [
        <category: 'private'>
        headers := anArray
    ]

    hasMediaType: aString [
        <category: 'private'>
        ^((self contentType ifNil: [^false]) copyUpTo: $;) trimSeparators asLowercase endsWith: aString
    ]

    primHeaderAt: name in: list [
        <category: 'private'>
        <primitive: 'httpText.headerAt'>
    ]

    primHeaders: list with: name value: value [
        <category: 'private'>
        <primitive: 'httpText.withHeader'>
    ]

    primHeaders: list without: name [
        <category: 'private'>
        <primitive: 'httpText.withoutHeader'>
    ]

    primDecode: bytes contentType: aString [
        <category: 'private'>
        <primitive: 'httpText.decodeBody'>
    ]
]
