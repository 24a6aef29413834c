Object extend [
    asValue [ ^ValueHolder with: self ]
]
