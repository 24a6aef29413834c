TextCollector extend [
    open [
        "Standard output is always open, and keeps what it was given."
    ]

    clear [ ]

    flash [ ]
]
