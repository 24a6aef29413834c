Object extend [
    asJson [
        "The receiver as JSON text."
        ^Json print: self
    ]
]
