Object subclass: HttpRoute [
    | method pattern isOpenEnded handler |
    <comment: 'Private to HttpServer: a method, a path pattern and their handler. In the pattern, :name stands for one segment and a final *name for all the rest.'>
    <category: 'private'>

    HttpRoute class >> method: aStringOrNil path: path handler: aBlock [
        (path isString and: [path startsWith: '/'])
            ifFalse: [^InvalidArgument signalOn: path reason: 'a path starts with /'].
        ^self new setMethod: aStringOrNil pattern: (path substrings: '/') asArray handler: aBlock
    ]

    setMethod: aStringOrNil pattern: parts handler: aBlock [
        method := aStringOrNil.
        pattern := parts.
        isOpenEnded := parts notEmpty and: [parts last first == $*].
        handler := aBlock
    ]

    method [ ^method ]

    accepts: aRequest [
        method isNil ifTrue: [^true].
        ^method = aRequest method or: [method = 'GET' and: [aRequest method = 'HEAD']]
    ]

    matches: segments [
        (isOpenEnded ifTrue: [segments size >= self fixedSize] ifFalse: [segments size = pattern size])
            ifFalse: [^false].
        1 to: self fixedSize do: [:index |
            ((pattern at: index) = (segments at: index) or: [(pattern at: index) first == $:]) ifFalse: [^false]].
        ^true
    ]

    answer: aRequest [
        | segments |
        segments := aRequest segments.
        1 to: self fixedSize do: [:index |
            (pattern at: index) first == $:
                ifTrue: [aRequest at: (pattern at: index) allButFirst put: (segments at: index)]].
        isOpenEnded ifTrue: [
            aRequest at: pattern last allButFirst put: ('/' join: (segments allButFirst: self fixedSize))].
        ^(handler cull: aRequest) asHttpResponse
    ]

    fixedSize [ ^isOpenEnded ifTrue: [pattern size - 1] ifFalse: [pattern size] ]
]
