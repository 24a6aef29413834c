Object extend [
    adaptToNumber: aNumber andSend: selector [
        "Sent to the argument of an arithmetic message when it is not a number. An object that can take part overrides
        this. Otherwise the error is of the class that other Smalltalks signal here."
        ^MessageNotUnderstood new
            message: (Message selector: #generality arguments: #()) receiver: self;
            signal: 'the argument of #' , selector , ' must be a number, not ' , self printString
    ]
]
