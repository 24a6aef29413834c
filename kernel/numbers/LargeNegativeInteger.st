LargeInteger subclass: LargeNegativeInteger [
    <comment: 'An integer below the least SmallInteger.'>
    <category: 'Kernel-Numbers'>
]
