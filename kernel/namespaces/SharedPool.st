Object subclass: SharedPool [
    <comment: 'A pool in the manner of Pharo: the class variables of a subclass are visible in the classes that name it as a pool.'>
    <category: 'Kernel-Namespaces'>
]
