"Any Notification can serve as a question to the callers."

Notification class extend [
    query [ ^self signal ]
    notify [ ^self signal ]
    notify: aString [ ^self signal: aString ]

    answer: anObject do: aBlock [
        ^aBlock on: self do: [:query | query resume: anObject]
    ]
]
