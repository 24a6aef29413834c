InvalidValue subclass: InvalidArgument [
    <comment: 'A method was given an argument that it cannot work with.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    privateSubject [
        ^'Invalid argument ' , (self privateAbbreviate: value)
    ]
]
