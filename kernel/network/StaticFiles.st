Object subclass: StaticFiles [
    | root |
    <comment: 'Private to HttpServer: answers requests with the files below one directory. It serves no hidden file, and follows no link that leads outside.'>
    <category: 'private'>

    StaticFiles class >> in: directory [
        directory asFile isDirectory
            ifFalse: [^FileError signal: 'cannot serve ' , directory asString , ': it is no directory'].
        ^self new setRoot: directory asFile realPath
    ]

    setRoot: aFile [ root := aFile ]

    answer: aRequest [
        | file |
        file := (self fileNamed: (aRequest at: #file)) ifNil: [^HttpResponse notFound].
        file isDirectory ifTrue: [
            aRequest path last = $/ ifFalse: [^self redirectIntoDirectory: aRequest].
            file := (self confined: file / 'index.html') ifNil: [^HttpResponse notFound]].
        (file isRegularFile and: [file isReadable]) ifFalse: [^HttpResponse notFound].
        ^self answer: aRequest with: file
    ]

    fileNamed: path [
        | names |
        names := path substrings: '/\'.
        (names anySatisfy: [:each | self isHidden: each]) ifTrue: [^nil].
        ^self confined: (names inject: root into: [:file :each | file / each])
    ]

    isHidden: name [
        "Which includes '..'."
        ^name first = $. and: [name ~= '.well-known']
    ]

    confined: aFile [
        | real |
        aFile exists ifFalse: [^nil].
        real := aFile realPath.
        ^(real = root or: [real asString startsWith: (root / '') asString]) ifTrue: [real]
    ]

    redirectIntoDirectory: aRequest [
        "The address is relative, so that no path can make it name another host."
        ^HttpResponse redirectTo: './' , (Url encode: aRequest segments last) , '/'
    ]

    answer: aRequest with: aFile [
        | size tag response range |
        size := aFile size.
        tag := '"%1-%2"' % {size. (aFile status: #mtimeMs)}.
        response := HttpResponse new headerAt: 'ETag' put: tag; headerAt: 'Cache-Control' put: 'no-cache'; yourself.
        ((aRequest headerAt: 'if-none-match' ifAbsent: ['']) indexOfSubCollection: tag) > 0
            ifTrue: [^response status: 304].
        response contentType: (self typeOf: aFile); headerAt: 'X-Content-Type-Options' put: 'nosniff'.
        response headerAt: 'Accept-Ranges' put: 'bytes'.
        range := (aRequest headerAt: 'if-range' ifAbsent: [tag]) = tag ifTrue: [self rangeOf: aRequest size: size].
        range ifNil: [^self send: aFile from: 0 size: size in: response].
        range isEmpty ifTrue: [
            ^(HttpResponse refusal: 416) headerAt: 'Content-Range' put: 'bytes */' , size printString].
        response status: 206; headerAt: 'Content-Range' put: 'bytes %1-%2/%3' % {range first. range last. size}.
        ^self send: aFile from: range first size: range size in: response
    ]

    rangeOf: aRequest size: size [
        "The positions asked for, if the request asks for one range."
        | text first last |
        text := aRequest headerAt: 'range' ifAbsent: [^nil].
        ((text startsWith: 'bytes=') and: [(text occurrencesOf: $-) = 1]) ifFalse: [^nil].
        first := (text copyAfter: $=) copyUpTo: $-.
        last := text copyAfter: $-.
        ((first , last) notEmpty and: [first , last allSatisfy: [:each | each isDigit]]) ifFalse: [^nil].
        first isEmpty ifTrue: [^(size - last asInteger max: 0) to: size - 1].
        ^first asInteger to: (last isEmpty ifTrue: [size - 1] ifFalse: [last asInteger min: size - 1])
    ]

    send: aFile from: start size: size in: aResponse [
        ^aResponse
            stream: [:out |
                aFile withReadStreamDo: [:in |
                    in binary; position: start.
                    size to: 1 by: -65536 do: [:left | out nextPutAll: (in nextAvailable: (left min: 65536))]]]
            size: size
    ]

    typeOf: aFile [
        | extension |
        extension := aFile extension asLowercase.
        self types do: [:each |
            (each includes: extension) ifTrue: [
                ^(each first startsWith: 'text/') ifTrue: [each first , '; charset=utf-8'] ifFalse: [each first]]].
        ^'application/octet-stream'
    ]

    types [
        ^#(('text/html' '.html' '.htm') ('text/css' '.css') ('text/javascript' '.js' '.mjs') ('text/csv' '.csv')
            ('text/plain' '.txt' '.st' '.log') ('text/markdown' '.md') ('application/json' '.json' '.map')
            ('application/xml' '.xml') ('application/pdf' '.pdf') ('application/wasm' '.wasm')
            ('application/zip' '.zip')
            ('application/gzip' '.gz') ('image/png' '.png') ('image/jpeg' '.jpg' '.jpeg') ('image/gif' '.gif')
            ('image/svg+xml' '.svg') ('image/webp' '.webp') ('image/avif' '.avif') ('image/x-icon' '.ico')
            ('font/woff' '.woff') ('font/woff2' '.woff2') ('font/ttf' '.ttf') ('audio/mpeg' '.mp3') ('audio/wav' '.wav')
            ('video/mp4' '.mp4') ('video/webm' '.webm'))
    ]
]
