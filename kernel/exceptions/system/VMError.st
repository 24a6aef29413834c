Error subclass: VMError [
    <comment: 'The runtime itself could not do what was asked.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    defaultDescription [ ^'virtual machine error' ]
]
