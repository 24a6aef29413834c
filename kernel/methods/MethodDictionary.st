DictionaryView subclass: MethodDictionary [
    | owner |
    <comment: 'The methods of a class by selector. Changing it changes the class.'>
    <category: 'Kernel-Methods'>

    MethodDictionary class >> new [ ^IdentityDictionary new ]
    MethodDictionary class >> of: aClass [ ^self basicNew privateOwner: aClass ]

    associationAt: selector ifAbsent: aBlock [
        ^selector -> (owner compiledMethodAt: selector ifAbsent: [^aBlock value])
    ]

    at: selector put: aCompiledMethod [
        ^owner addSelector: selector withMethod: aCompiledMethod
    ]

    privateOwner: aClass [
        <category: 'private'>
        owner := aClass
    ]

    privateKeys [ ^owner privateSelectors ]
    privateRemoveKey: selector [ owner removeSelector: selector ]
]
