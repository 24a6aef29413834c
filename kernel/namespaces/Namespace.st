AbstractNamespace subclass: Namespace [
    <comment: 'A namespace inside another. Make one with `Smalltalk addSubspace: #Name`.'>
    <category: 'Kernel-Namespaces'>

    Namespace class >> current [
        "Where classes are defined, and where top-level statements look for globals."
        <primitive: 'namespace.current'>
    ]

    Namespace class >> current: aNamespace [
        <primitive: 'namespace.setCurrent'>
    ]
]
