WeakSet subclass: WeakIdentitySet [
    <comment: 'A weak set that compares by identity.'>
    <category: 'Kernel-Weak'>

    hashOf: key [ ^key identityHash ]
    is: key sameAs: otherKey [ ^key == otherKey ]
]
