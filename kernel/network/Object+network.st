Object extend [
    asHttpResponse [
        "What a client gets when a handler answers the receiver."
        ^self isNil ifTrue: [HttpResponse noContent] ifFalse: [HttpResponse ok: self]
    ]
]
