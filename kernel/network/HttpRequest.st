HttpMessage subclass: HttpRequest [
    | method target segments remoteAddress exchange parameters query form |
    <comment: 'A request, as a handler gets it or as a client sends it. All names in it are Strings, though a Symbol will find them, so a client cannot fill the symbol table.

The server reads the body when the handler first asks for it.'>
    <category: 'Network'>

    HttpRequest class >> method: aString url: url [ ^self new setMethod: aString asString asUppercase target: url ]

    method [
        "'GET', 'POST' and so on."
        ^method
    ]

    url [
        "As it was sent, with the query."
        ^target
    ]

    path [ ^target copyUpTo: $? ]

    segments [
        "The parts of the path, decoded."
        ^segments
    ]

    remoteAddress [ ^remoteAddress ifNil: [exchange ifNotNil: [exchange remoteAddress]] ]

    at: name [
        "A route parameter, a field of the query or of a form, or a key of a JSON body. Without one, the
         client gets a 400."
        ^self at: name ifAbsent: [HttpError badRequest: 'the parameter ' , name , ' is missing']
    ]

    at: name ifAbsent: aBlock [
        | key |
        key := name asString.
        ^self parameters at: key ifAbsent: [self query at: key ifAbsent: [self bodyFields at: key ifAbsent: aBlock]]
    ]

    at: name put: anObject [
        "For middleware to pass something on. It hides what the client sent under that name."
        ^self parameters at: name asString put: anObject
    ]

    parameters [ ^parameters ifNil: [parameters := Dictionary new] ]

    query [
        ^query ifNil: [query := Url parseQuery: ((target includes: $?) ifTrue: [target copyAfter: $?] ifFalse: [''])]
    ]

    form [
        "The fields of a URL-encoded or multipart body: Strings, and HttpUploads for files."
        form ifNotNil: [^form].
        (self hasMediaType: 'application/x-www-form-urlencoded') ifTrue: [^form := Url parseQuery: self body].
        (self hasMediaType: 'multipart/form-data') ifFalse: [^form := Dictionary new].
        ^form := Dictionary privateFromPairs: ((self partsOf: self bytes contentType: self contentType)
            ifNil: [HttpError badRequest: 'the multipart body is malformed'])
    ]

    json [
        "If the body is not JSON, the client gets a 400 that says why."
        ^Json parse: self content ifInvalid: [:error | HttpError badRequest: error messageText]
    ]

    cookies [
        | cookies |
        cookies := Dictionary new.
        (self headersAt: 'cookie') do: [:header |
            ((header substrings: ';') select: [:each | each includes: $=]) do: [:each |
                | value |
                value := (each copyAfter: $=) trimSeparators.
                cookies at: (each copyUpTo: $=) trimSeparators put: ((Url decode: value) ifNil: [value])]].
        ^cookies
    ]

    bodyStream [
        "The body as it arrives, for one that is too large to hold."
        (content isNil and: [exchange notNil]) ifTrue: [^exchange bodyStream].
        ^self body readStream
    ]

    isWebSocket [ ^exchange notNil and: [exchange isWebSocket] ]

    printOn: aStream [ aStream nextPutAll: method; space; nextPutAll: self path ]

    content [
        <category: 'private'>
        (content isNil and: [exchange notNil]) ifTrue: [content := exchange bodyStream binary upToEnd].
        ^super content
    ]

    bodyFields [
        <category: 'private'>
        | value |
        (self hasMediaType: 'json') ifFalse: [^self form].
        ^form ifNil: [
            value := self content isEmpty ifFalse: [self json].
            form := value isDictionary ifTrue: [value] ifFalse: [Dictionary new]]
    ]

    hasBody [
        <category: 'private'>
        ^content notNil
    ]

    exchange [
        <category: 'private'>
        ^exchange
    ]

    detached [
        "A copy with its whole body and without the connection, which can cross to a worker."
        <category: 'private'>
        self content.
        ^self copy detach
    ]

    detach [
        <category: 'private'>
        remoteAddress := self remoteAddress.
        exchange := nil
    ]

    postCopy [ parameters := parameters copy ]

    setMethod: aString target: url [
        <category: 'private'>
        method := aString.
        target := url
    ]

    partsOf: bytes contentType: aString [
        <category: 'private'>
        <primitive: 'httpText.multipart'>
    ]
]
