Object extend [
    value [
        "As in Pharo, any object can stand for a block that answers it: at: key ifAbsent: 0."
        ^self
    ]
]
