Object subclass: Compiler [
    <comment: 'Where Pharo, Squeak and Smalltalk/X programs look for the evaluation of text.'>
    <category: 'Compatibility'>
    <alias: #OpalCompiler>

    Compiler class >> evaluate: code for: anObject [ ^self evaluate: code to: anObject ]
    Compiler class >> evaluate: code receiver: anObject [ ^self evaluate: code to: anObject ]
    Compiler class >> compile: code forClass: aClass [ ^aClass compile: code ]

    evaluate: code [ ^self class evaluate: code ]
]
