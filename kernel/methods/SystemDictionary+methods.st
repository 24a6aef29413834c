"Searches of every method. The first one parses the whole kernel."

SystemDictionary extend [
    allMethodsSuchThat: aBlock [
        | found |
        found := OrderedCollection new.
        self withAllSubspacesDo: [:namespace |
            namespace allBehaviorsDo: [:class |
                class asClass environment == namespace
                    ifTrue: [found addAll: (class methodDictionary values select: aBlock)]]].
        ^found asArray
    ]

    allImplementorsOf: selector [
        ^self allMethodsSuchThat: [:each | each selector == selector]
    ]

    allSendersOf: selector [
        "The methods that send selector, or have it as a literal."
        ^self allMethodsSuchThat: [:each | each refersTo: selector]
    ]

    implementorsOf: selector [ ^self allImplementorsOf: selector ]
    sendersOf: selector [ ^self allSendersOf: selector ]
    allCallsOn: selector [ ^self allSendersOf: selector ]
]

Symbol extend [
    implementors [ ^Smalltalk allImplementorsOf: self ]
    senders [ ^Smalltalk allSendersOf: self ]
]
