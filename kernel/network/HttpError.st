Error subclass: HttpError [
    | status |
    <comment: 'Signalled in a handler to answer with a status and a text, which the client gets to see.'>
    <category: 'Network'>

    HttpError class >> status: anInteger text: aString [ ^(self new status: anInteger) signal: aString ]

    HttpError class >> badRequest: aString [ ^self status: 400 text: aString ]

    HttpError class >> notFound: aString [ ^self status: 404 text: aString ]

    status [ ^status ifNil: [500] ]

    status: anInteger [ status := anInteger ]

    asHttpResponse [ ^HttpResponse status: self status body: self messageText displayString , Character nl asString ]
]
