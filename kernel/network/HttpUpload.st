Object subclass: HttpUpload [
    | fileName contentType bytes |
    <comment: 'A file in a form. Its name is whatever the client says, so never use it as a path unchecked.'>
    <category: 'Network'>

    fileName [ ^fileName ]
    contentType [ ^contentType ]
    bytes [ ^bytes ]
    contents [ ^bytes privateDecodeAs: nil ]
]
