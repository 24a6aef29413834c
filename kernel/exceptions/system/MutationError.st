Error subclass: MutationError [
    <comment: 'A class cannot be defined or changed in the way that was asked.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    defaultDescription [ ^'cannot mutate the class this way' ]
]
