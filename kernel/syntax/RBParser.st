Object subclass: RBParser [
    <comment: 'Parses text into a syntax tree. Faulty text signals SyntaxError.'>
    <category: 'Kernel-Syntax'>
    <alias: #OCParser>

    RBParser class >> parseMethod: aString [
        ^self privateTreeOf: (Object privateCompileMethod: aString)
    ]

    RBParser class >> parseExpression: aString [
        "Answer the node of a single statement, or else a sequence."
        | body |
        body := (self privateTreeOf: (Object privateCompileStatements: aString for: nil)) body.
        ^(body temporaries isEmpty and: [body statements size = 1]) ifTrue: [body statements first] ifFalse: [body]
    ]

    RBParser class >> privateTreeOf: aMethodOrError [
        <category: 'private'>
        ^aMethodOrError isMethod ifTrue: [aMethodOrError ast] ifFalse: [aMethodOrError signal]
    ]
]
