Error subclass: StackOverflow [
    <comment: 'A process went deeper than `Smalltalk stackLimit`, most likely through endless recursion.'>
    <category: 'Kernel-Exceptions'>
    <alias: #RecursionError>

    defaultDescription [
        ^'call stack depth exceeded: more than ' , Smalltalk stackLimit printString , ' frames'
    ]

    privateHint [ ^'endless recursion? If not, raise the limit with Smalltalk stackLimit:' ]
]
