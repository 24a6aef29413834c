ArithmeticError subclass: ZeroDivide [
    | dividend |
    <comment: 'A number was divided by zero.'>
    <category: 'Kernel-Exceptions'>

    ZeroDivide class >> dividend: aNumber [
        ^self new dividend: aNumber; yourself
    ]

    ZeroDivide class >> signalWithDividend: aNumber [
        ^(self dividend: aNumber) signal
    ]

    dividend [ ^dividend ]
    dividend: aNumber [ dividend := aNumber ]
    defaultDescription [ ^'The program attempted to divide a number by zero' ]
]
