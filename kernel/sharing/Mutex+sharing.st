Mutex extend [
    privateAbandoned: text answering: anObject [
        "The active process has just taken the receiver, and keeps it only if a handler resumes."
        <category: 'private'>
        <noPoll>
        [MutexAbandoned signal: text] ifCurtailed: [self privateRelease].
        ^anObject
    ]
]
