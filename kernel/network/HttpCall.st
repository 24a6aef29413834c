Object subclass: HttpCall [
    <comment: 'Private to HttpClient: one request under way.'>
    <category: 'private'>
    <native: 'handle'>

    start: method url: url headers: list body: data timeLimit: milliseconds
        maxBodySize: byteCount trusting: certificates [
        <primitive: 'httpCall.start'>
    ]

    awaitResponse [
        "Answers an HttpResponse without its body."
        <primitive: 'httpCall.awaitResponse'>
    ]

    bodyStream [
        <primitive: 'httpCall.bodyStream'>
    ]

    dropLimits [
        "For a body that is read for as long as it lasts."
        <primitive: 'httpCall.dropLimits'>
    ]

    close [
        <primitive: 'httpCall.close'>
    ]
]
