ClassDescription subclass: Class [
    <comment: 'A class has a name, class variables and shared pools, and makes subclasses. Each is the only instance of its metaclass.'>
    <category: 'Kernel-Classes'>

    isClass [ ^true ]
    asClass [ ^self ]
    asMetaclass [ ^self class ]
]
