InvalidValue subclass: EmptyCollection [
    <comment: 'An element was asked of an empty collection.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>
    <alias: #CollectionIsEmpty>

    defaultDescription [ ^'the collection is empty' ]
]
