InvalidValue subclass: WrongClass [
    | validClasses |
    <comment: 'An argument is of the wrong class.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    WrongClass class >> signalOn: anObject mustBe: aClassOrClasses [
        | classes |
        classes := aClassOrClasses isBehavior ifTrue: [{aClassOrClasses}] ifFalse: [aClassOrClasses].
        ^(self new value: anObject; validClasses: classes) signal
    ]

    validClasses [ ^validClasses ]
    validClasses: aCollection [ validClasses := aCollection ]

    validClassesString [
        | stream |
        stream := WriteStream on: String new.
        validClasses doWithIndex: [:each :index |
            index > 1 ifTrue: [stream nextPutAll: (index = validClasses size ifTrue: [' or '] ifFalse: [', '])].
            stream nextPutAll: each article; space; nextPutAll: each name].
        ^stream contents
    ]

    defaultDescription [
        validClasses isNil ifTrue: [^'wrong argument type'].
        ^'must be ' , self validClassesString
    ]

    privateSubject [
        ^'Invalid argument ' , (self privateAbbreviate: value)
    ]
]
