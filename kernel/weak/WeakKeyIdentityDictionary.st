WeakKeyDictionary subclass: WeakKeyIdentityDictionary [
    <comment: 'A dictionary with weak keys that compares them by identity.'>
    <category: 'Kernel-Weak'>
    <alias: #WeakIdentityKeyDictionary>
    <alias: #WeakIdentityDictionary>

    hashOf: key [ ^key identityHash ]
    is: key sameAs: otherKey [ ^key == otherKey ]
    keysClass [ ^IdentitySet ]
]
