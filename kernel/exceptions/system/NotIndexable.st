InvalidValue subclass: NotIndexable [
    <comment: 'An object without indexed variables was sent #at: or #at:put:.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    defaultDescription [ ^'object not indexable' ]
]
