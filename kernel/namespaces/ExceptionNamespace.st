Namespace subclass: ExceptionNamespace [
    <comment: 'The namespace SystemExceptions, in which GNU Smalltalk keeps the errors of its kernel. Here each is a global as well.'>
    <category: 'private'>
    <global: #SystemExceptions>
]
