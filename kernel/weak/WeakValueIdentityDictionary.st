WeakValueDictionary subclass: WeakValueIdentityDictionary [
    <comment: 'A dictionary with weak values that compares its keys by identity.'>
    <category: 'Kernel-Weak'>

    hashOf: key [ ^key identityHash ]
    is: key sameAs: otherKey [ ^key == otherKey ]
    keysClass [ ^IdentitySet ]
]
