Integer subclass: SmallInteger [
    <comment: 'An integer whose magnitude fits in 53 bits. It takes no storage of its own.'>
    <category: 'Kernel-Numbers'>

    generality [ ^100 ]
    hash [ ^self ]
    isSmallInteger [ ^true ]
]
