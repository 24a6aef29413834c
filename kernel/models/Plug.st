Model subclass: Plug [
    | answers |
    <comment: 'A model whose methods are blocks, for trying a view without writing a class.'>

    initialize [ answers := Dictionary new ]

    respondTo: selector with: aBlock [ answers at: selector put: aBlock ]

    respondsTo: selector [ ^(answers includesKey: selector) or: [super respondsTo: selector] ]

    doesNotUnderstand: aMessage [
        ^(answers at: aMessage selector ifAbsent: [^super doesNotUnderstand: aMessage])
            valueWithArguments: aMessage arguments
    ]
]
