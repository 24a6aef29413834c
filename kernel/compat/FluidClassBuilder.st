Object subclass: FluidClassBuilder [
    | subject |
    <comment: 'Receives the cascade of a class definition in Pharo''s fluid form:
    Object << #Counter slots: { #count }; package: ''Tools''
Each message takes effect at once, because file-outs never send #install.'>
    <category: 'private'>

    subject: aClass [ subject := aClass ]
    install [ ^subject ]
    slots: names [ subject instanceVariableNames: (' ' join: names) ]
    sharedVariables: names [ ClassBuilder setClassVariablesOf: subject to: names ]
    sharedPools: pools [ ClassBuilder setPoolsOf: subject to: (pools collect: [:each | each asString]) ]
    package: aString [ subject category: aString ]
    tag: aString [ ]
]

Class extend [
    << name [
        "A class that exists keeps its variables, and its instances their values, until the cascade says otherwise."
        | existing |
        existing := Namespace current hereAt: name ifAbsent: [nil].
        ^FluidClassBuilder new subject: (existing isClass
            ifTrue: [
                self
                    subclass: name
                    instanceVariableNames: existing instanceVariableString
                    classVariableNames: existing classVariableString
                    poolDictionaries: existing sharedVariableString
                    category: existing category]
            ifFalse: [self subclass: name])
    ]
]

Metaclass extend [
    << aMetaclass [ ^FluidClassBuilder new subject: aMetaclass ]
]
