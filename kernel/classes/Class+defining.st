"The messages that define a class. Those of other dialects are in compat/."

Class extend [
    subclass: name [
        ^ClassBuilder define: name under: self shape: nil with: #()
    ]

    subclass: name environment: aNamespace [
        ^aNamespace whileCurrentDo: [self subclass: name]
    ]

    subclass: name instanceVariableNames: own classVariableNames: shared poolDictionaries: pools category: category [
        ^ClassBuilder define: name under: self shape: nil with: {own. shared. pools. category}
    ]

    variableSubclass: name instanceVariableNames: own classVariableNames: shared
        poolDictionaries: pools category: category [
        ^ClassBuilder define: name under: self shape: #pointer with: {own. shared. pools. category}
    ]

    variableByteSubclass: name instanceVariableNames: own classVariableNames: shared
        poolDictionaries: pools category: category [
        ^ClassBuilder define: name under: self shape: #byte with: {own. shared. pools. category}
    ]

    variableWordSubclass: name instanceVariableNames: own classVariableNames: shared
        poolDictionaries: pools category: category [
        ^ClassBuilder define: name under: self shape: #word with: {own. shared. pools. category}
    ]

    variable: shape subclass: name instanceVariableNames: own classVariableNames: shared
        poolDictionaries: pools category: category [
        ^ClassBuilder define: name under: self shape: shape with: {own. shared. pools. category}
    ]

    newAnonymousSubclass [
        "A subclass that no global names."
        ^self privateDefine: 'Anonymous' , self name variables: nil shape: nil in: nil
    ]

    privateDefine: name variables: names shape: shape in: environment [
        <primitive: 'class.define'>
        <category: 'private'>
    ]
]

"A class with no superclass understands only what it defines, which suits proxies."
UndefinedObject extend [
    subclass: name [
        ^ClassBuilder define: name under: self shape: nil with: #()
    ]

    subclass: name instanceVariableNames: own classVariableNames: shared poolDictionaries: pools category: category [
        ^ClassBuilder define: name under: self shape: nil with: {own. shared. pools. category}
    ]

    variableSubclass: name instanceVariableNames: own classVariableNames: shared
        poolDictionaries: pools category: category [
        ^ClassBuilder define: name under: self shape: #pointer with: {own. shared. pools. category}
    ]

    variableByteSubclass: name instanceVariableNames: own classVariableNames: shared
        poolDictionaries: pools category: category [
        ^ClassBuilder define: name under: self shape: #byte with: {own. shared. pools. category}
    ]

    variableWordSubclass: name instanceVariableNames: own classVariableNames: shared
        poolDictionaries: pools category: category [
        ^ClassBuilder define: name under: self shape: #word with: {own. shared. pools. category}
    ]

    privateDefine: name variables: names shape: shape in: environment [
        <primitive: 'class.define'>
        <category: 'private'>
    ]
]
