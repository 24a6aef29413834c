Collection extend [
    asList [ ^List withAll: self ]
]
