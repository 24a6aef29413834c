ArithmeticError subclass: DomainError [
    | from to |
    <comment: 'For a program to signal, as in Pharo, when a function is given a number outside its domain.'>
    <category: 'Compatibility'>

    DomainError class >> signal: text from: low [ ^self signal: text from: low to: Float infinity ]
    DomainError class >> signal: text from: low to: high [ ^(self new from: low to: high) signal: text ]

    from: low to: high [
        from := low.
        to := high
    ]

    from [ ^from ]
    to [ ^to ]
]
