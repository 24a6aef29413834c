AlternativeObjectProxy subclass: PluggableProxy [
    <comment: 'Stores the answer to #binaryRepresentationObject, and loads what that answers to #reconstructOriginalObject. It is used, without being registered, for any class that defines the first.'>
    <category: 'Storage'>

    PluggableProxy class >> on: anObject [
        | representation |
        representation := anObject binaryRepresentationObject.
        ^representation == anObject ifTrue: [NullProxy on: anObject] ifFalse: [super on: representation]
    ]

    object [ ^super object reconstructOriginalObject ]
]
