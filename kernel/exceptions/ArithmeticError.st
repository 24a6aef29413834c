Error subclass: ArithmeticError [
    <comment: 'An arithmetic operation has no result. A handler may supply one with #resume:.'>
    <category: 'Kernel-Exceptions'>

    isResumable [ ^true ]
    defaultDescription [ ^'The program attempted to do an impossible arithmetic operation' ]
]
