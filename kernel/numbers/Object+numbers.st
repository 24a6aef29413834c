Object extend [
    adaptToInteger: anInteger andSend: selector [ ^self adaptToNumber: anInteger andSend: selector ]
    adaptToFloat: aFloat andSend: selector [ ^self adaptToNumber: aFloat andSend: selector ]
    adaptToFraction: aFraction andSend: selector [ ^self adaptToNumber: aFraction andSend: selector ]

    adaptToNumber: aNumber andSend: selector [
        "Sent to the argument of an arithmetic message that the receiver cannot handle. An object that can take part
        overrides this. Otherwise the error is of the class that other Smalltalks signal here."
        ^MessageNotUnderstood new
            message: (Message selector: #generality arguments: #()) receiver: self;
            signal: 'the argument of #' , selector , ' must be a number, not ' , self printString
    ]
]
