Object subclass: HttpClient [
    | defaults timeout maxBodySize maxRedirects authority |
    <comment: 'Makes HTTP and HTTPS requests, blocking only the calling process, and answers an HttpResponse whatever its status. A broken connection signals NetworkError and a slow one TimedOut. The class understands the same requests, with the default settings. One client may be used by many processes.'>
    <category: 'Network'>

    HttpClient class >> get: url [ ^self new get: url ]
    HttpClient class >> get: url do: aBlock [ ^self new get: url do: aBlock ]
    HttpClient class >> head: url [ ^self new head: url ]
    HttpClient class >> delete: url [ ^self new delete: url ]
    HttpClient class >> post: url body: anObject [ ^self new post: url body: anObject ]
    HttpClient class >> post: url json: anObject [ ^self new post: url json: anObject ]
    HttpClient class >> post: url form: fields [ ^self new post: url form: fields ]
    HttpClient class >> put: url body: anObject [ ^self new put: url body: anObject ]
    HttpClient class >> put: url json: anObject [ ^self new put: url json: anObject ]
    HttpClient class >> patch: url json: anObject [ ^self new patch: url json: anObject ]
    HttpClient class >> send: aRequest [ ^self new send: aRequest ]

    initialize [
        defaults := HttpMessage new.
        timeout := 30 seconds.
        maxBodySize := 64 * 1024 * 1024.
        maxRedirects := 10
    ]

    headerAt: name put: value [
        "A header for each request."
        defaults headerAt: name put: value
    ]

    timeout: aDuration [
        "For each request, from connecting to the end of the body. nil means no limit."
        timeout := aDuration
    ]

    maxBodySize: byteCount [ maxBodySize := byteCount ]

    maxRedirects: count [
        "With 0, a redirection is answered like any other response."
        maxRedirects := count
    ]

    trust: certificateFile [
        "Accept only servers that the certificates in this PEM file vouch for."
        authority := certificateFile asFile contents
    ]

    get: url [ ^self send: (HttpRequest method: 'GET' url: url) ]
    head: url [ ^self send: (HttpRequest method: 'HEAD' url: url) ]
    delete: url [ ^self send: (HttpRequest method: 'DELETE' url: url) ]
    post: url body: anObject [ ^self send: ((self newRequest: 'POST' url: url) body: anObject) ]
    post: url json: anObject [ ^self send: ((self newRequest: 'POST' url: url) json: anObject) ]
    post: url form: fields [ ^self send: ((self newRequest: 'POST' url: url) form: fields) ]
    put: url body: anObject [ ^self send: ((self newRequest: 'PUT' url: url) body: anObject) ]
    put: url json: anObject [ ^self send: ((self newRequest: 'PUT' url: url) json: anObject) ]
    patch: url json: anObject [ ^self send: ((self newRequest: 'PATCH' url: url) json: anObject) ]

    send: aRequest [
        ^self send: aRequest redirects: 0 then: [:response :call | response setContent: call bodyStream binary upToEnd]
    ]

    get: url do: aBlock [ ^self send: (HttpRequest method: 'GET' url: url) do: aBlock ]

    send: aRequest do: aBlock [
        "aBlock gets a stream on the body as it arrives, and the response. The timeout then holds for each read."
        ^self send: aRequest redirects: 0 then: [:response :call |
            aBlock cull: (call dropLimits bodyStream timeout: timeout) cull: response]
    ]

    newRequest: method url: url [
        <category: 'private'>
        | request |
        request := HttpRequest method: method url: url.
        defaults contentType ifNotNil: [:type | request contentType: type].
        ^request
    ]

    send: aRequest redirects: count then: aBlock [
        <category: 'private'>
        | request call response |
        request := count = 0 ifTrue: [self withDefaults: aRequest] ifFalse: [aRequest].
        call := HttpCall new.
        [self start: call for: request.
        response := call awaitResponse.
        (response isRedirect and: [maxRedirects > 0]) ifFalse: [^aBlock value: response value: call]]
            ensure: [call close].
        count >= maxRedirects ifTrue: [^NetworkError signal: 'more than %1 redirections; see #maxRedirects:' % {count}].
        ^self send: (self follow: response from: request) redirects: count + 1 then: aBlock
    ]

    start: aCall for: aRequest [
        <category: 'private'>
        aCall
            start: aRequest method
            url: aRequest url
            headers: aRequest headerList
            body: (aRequest hasBody ifTrue: [aRequest content])
            timeLimit: (timeout ifNil: [0] ifNotNil: [timeout privateAsTimeLimit])
            maxBodySize: maxBodySize
            trusting: authority
    ]

    withDefaults: aRequest [
        <category: 'private'>
        | request |
        request := aRequest copy.
        defaults headers keysAndValuesDo: [:name :value |
            (request headerAt: name) ifNil: [request addHeader: name value: value]].
        ^request
    ]

    follow: aResponse from: aRequest [
        "Credentials stay with the origin that they were meant for."
        <category: 'private'>
        | url request |
        url := Url resolve: (aResponse headerAt: 'location') against: aRequest url.
        request := (aResponse status >= 307 or: [aRequest method = 'HEAD'])
            ifTrue: [aRequest copy setMethod: aRequest method target: url]
            ifFalse: [((HttpRequest method: 'GET' url: url) headerList: aRequest headerList)
                removeHeader: 'content-type'].
        (Url originOf: url) = (Url originOf: aRequest url) ifFalse: [
            #('authorization' 'cookie' 'proxy-authorization' 'host') do: [:each | request removeHeader: each]].
        ^request
    ]
]
