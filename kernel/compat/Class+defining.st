"The messages that define a class in Pharo, Squeak and IBM Smalltalk."

Class extend [
    subclass: name instanceVariableNames: own classVariableNames: shared package: package [
        ^ClassBuilder define: name under: self shape: nil with: {own. shared. nil. package}
    ]

    subclass: name slots: own classVariables: shared package: package [
        ^self subclass: name instanceVariableNames: (' ' join: own) classVariableNames: (' ' join: shared) package: package
    ]

    variableSubclass: name instanceVariableNames: own classVariableNames: shared package: package [
        ^ClassBuilder define: name under: self shape: #pointer with: {own. shared. nil. package}
    ]

    variableByteSubclass: name instanceVariableNames: own classVariableNames: shared package: package [
        ^ClassBuilder define: name under: self shape: #byte with: {own. shared. nil. package}
    ]

    variableWordSubclass: name instanceVariableNames: own classVariableNames: shared package: package [
        ^ClassBuilder define: name under: self shape: #word with: {own. shared. nil. package}
    ]

    subclass: name instanceVariableNames: own classVariableNames: shared poolDictionaries: pools package: package [
        ^ClassBuilder define: name under: self shape: nil with: {own. shared. pools. package}
    ]

    variableSubclass: name instanceVariableNames: own classVariableNames: shared
        poolDictionaries: pools package: package [
        ^ClassBuilder define: name under: self shape: #pointer with: {own. shared. pools. package}
    ]

    subclass: name instanceVariableNames: own classVariableNames: shared category: category [
        ^ClassBuilder define: name under: self shape: nil with: {own. shared. nil. category}
    ]

    subclass: name instanceVariableNames: own classVariableNames: shared [
        ^ClassBuilder define: name under: self shape: nil with: {own. shared. nil. nil}
    ]

    subclass: name instanceVariableNames: own [
        ^ClassBuilder define: name under: self shape: nil with: {own. nil. nil. nil}
    ]

    subclass: name instanceVariableNames: own classVariableNames: shared poolDictionaries: pools [
        ^ClassBuilder define: name under: self shape: nil with: {own. shared. pools. nil}
    ]

    variableSubclass: name instanceVariableNames: own classVariableNames: shared poolDictionaries: pools [
        ^ClassBuilder define: name under: self shape: #pointer with: {own. shared. pools. nil}
    ]

    variableByteSubclass: name instanceVariableNames: own classVariableNames: shared poolDictionaries: pools [
        ^ClassBuilder define: name under: self shape: #byte with: {own. shared. pools. nil}
    ]

    variableWordSubclass: name instanceVariableNames: own classVariableNames: shared poolDictionaries: pools [
        ^ClassBuilder define: name under: self shape: #word with: {own. shared. pools. nil}
    ]

    subclass: name classInstanceVariableNames: meta instanceVariableNames: own classVariableNames: shared
        poolDictionaries: pools [
        ^ClassBuilder define: name under: self shape: nil with: {own. shared. pools. nil. meta}
    ]

    variableSubclass: name classInstanceVariableNames: meta instanceVariableNames: own classVariableNames: shared
        poolDictionaries: pools [
        ^ClassBuilder define: name under: self shape: #pointer with: {own. shared. pools. nil. meta}
    ]

    variableByteSubclass: name classInstanceVariableNames: meta instanceVariableNames: own classVariableNames: shared
        poolDictionaries: pools [
        ^ClassBuilder define: name under: self shape: #byte with: {own. shared. pools. nil. meta}
    ]

    variableWordSubclass: name classInstanceVariableNames: meta instanceVariableNames: own classVariableNames: shared
        poolDictionaries: pools [
        ^ClassBuilder define: name under: self shape: #word with: {own. shared. pools. nil. meta}
    ]

    categoriesFor: selector are: categories [
        self classify: selector under: categories first
    ]
]

UndefinedObject extend [
    subclass: name instanceVariableNames: own classVariableNames: shared package: package [
        ^ClassBuilder define: name under: self shape: nil with: {own. shared. nil. package}
    ]

    subclass: name instanceVariableNames: own classVariableNames: shared poolDictionaries: pools [
        ^ClassBuilder define: name under: self shape: nil with: {own. shared. pools. nil}
    ]

    variableSubclass: name instanceVariableNames: own classVariableNames: shared poolDictionaries: pools [
        ^ClassBuilder define: name under: self shape: #pointer with: {own. shared. pools. nil}
    ]

    variableByteSubclass: name instanceVariableNames: own classVariableNames: shared poolDictionaries: pools [
        ^ClassBuilder define: name under: self shape: #byte with: {own. shared. pools. nil}
    ]

    variableWordSubclass: name instanceVariableNames: own classVariableNames: shared poolDictionaries: pools [
        ^ClassBuilder define: name under: self shape: #word with: {own. shared. pools. nil}
    ]

    subclass: name classInstanceVariableNames: meta instanceVariableNames: own classVariableNames: shared
        poolDictionaries: pools [
        ^ClassBuilder define: name under: self shape: nil with: {own. shared. pools. nil. meta}
    ]

    variableSubclass: name classInstanceVariableNames: meta instanceVariableNames: own classVariableNames: shared
        poolDictionaries: pools [
        ^ClassBuilder define: name under: self shape: #pointer with: {own. shared. pools. nil. meta}
    ]

    variableByteSubclass: name classInstanceVariableNames: meta instanceVariableNames: own classVariableNames: shared
        poolDictionaries: pools [
        ^ClassBuilder define: name under: self shape: #byte with: {own. shared. pools. nil. meta}
    ]

    variableWordSubclass: name classInstanceVariableNames: meta instanceVariableNames: own classVariableNames: shared
        poolDictionaries: pools [
        ^ClassBuilder define: name under: self shape: #word with: {own. shared. pools. nil. meta}
    ]
]
