PrimitiveFailed subclass: FileError [
    <comment: 'The operating system refused an operation on a file.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    defaultDescription [ ^'file system error' ]
]
