String extend [
    asText [ ^Text fromString: self ]
]
