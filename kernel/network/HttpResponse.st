HttpMessage subclass: HttpResponse [
    | status writer length |
    <comment: 'A response, as a handler answers it or as a client gets it.'>
    <category: 'Network'>

    HttpResponse class >> status: anInteger [ ^self new status: anInteger ]
    HttpResponse class >> status: anInteger body: anObject [ ^(self status: anInteger) body: anObject ]
    HttpResponse class >> ok: anObject [ ^self new body: anObject ]
    HttpResponse class >> json: anObject [ ^self new json: anObject ]
    HttpResponse class >> html: aString [ ^self new html: aString ]
    HttpResponse class >> stream: aBlock [ ^self new stream: aBlock ]
    HttpResponse class >> noContent [ ^self status: 204 ]
    HttpResponse class >> notFound [ ^self refusal: 404 ]

    HttpResponse class >> redirectTo: url [ ^(self status: 303) headerAt: 'Location' put: (self escapeLocation: url) ]

    HttpResponse class >> refusal: status [
        "A response whose body is the name of its status."
        ^self status: status body: (self nameOfStatus: status) , Character nl asString
    ]

    HttpResponse class >> nameOfStatus: anInteger [
        <category: 'private'>
        <primitive: 'httpText.statusName'>
    ]

    HttpResponse class >> escapeLocation: aString [
        <category: 'private'>
        <primitive: 'httpText.escapeLocation'>
    ]

    status [ ^status ifNil: [200] ]

    status: anInteger [
        (anInteger isInteger and: [anInteger between: 200 and: 999])
            ifFalse: [^ArgumentOutOfRange signalOn: anInteger mustBeBetween: 200 and: 999].
        status := anInteger
    ]

    isSuccess [ ^self status < 300 ]

    isRedirect [ ^(#(301 302 303 307 308) includes: status) and: [(self headerAt: 'location') notNil] ]

    stream: aBlock [
        "aBlock gets a stream, and what it writes goes to the client as it is written."
        self content: nil type: 'text/plain; charset=utf-8'.
        writer := aBlock
    ]

    stream: aBlock size: byteCount [
        self stream: aBlock.
        length := byteCount
    ]

    cookieAt: name put: value [ self cookieAt: name put: value attributes: 'Path=/; HttpOnly; SameSite=Lax' ]

    cookieAt: name put: value attributes: aString [
        self
            addHeader: 'Set-Cookie'
            value: (Url encode: name) , '=' , (Url encode: value displayString) , '; ' , aString
    ]

    asHttpResponse [ ^self ]

    printOn: aStream [
        aStream print: self class; space; print: self status; space;
            nextPutAll: (HttpResponse nameOfStatus: self status)
    ]

    setContent: bytes [
        <category: 'private'>
        content := bytes
    ]

    sendOn: anExchange [
        <category: 'private'>
        | stream |
        writer ifNil: [^anExchange respond: self status headers: headers body: self content].
        stream := (anExchange respond: self status headers: headers size: length) ifNil: [^self].
        writer value: stream.
        stream close
    ]
]
