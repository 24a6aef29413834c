ByteArray extend [
    privateDecodeAs: encodingName [
        "An encoding that is nil or unknown means UTF-8."
        <category: 'private'>
        <primitive: 'stream.decode'>
    ]
]
