String extend [
    asFile [ ^File name: self ]
]
