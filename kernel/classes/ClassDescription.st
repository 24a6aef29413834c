Behavior subclass: ClassDescription [
    <comment: 'What classes and metaclasses have in common: a comment, a category, and methods sorted into categories.'>
    <category: 'Kernel-Classes'>

    comment [
        <primitive: 'class.comment'>
    ]

    comment: aString [
        <primitive: 'class.setComment'>
    ]

    category [
        <primitive: 'class.category'>
    ]

    category: aString [
        <primitive: 'class.setCategory'>
    ]

    instanceVariableString [ ^self privateJoin: self instVarNames ]
    classVariableString [ ^self privateJoin: self classPool privateKeys ]
    sharedVariableString [ ^self privateJoin: self sharedPools ]

    kindOfSubclass [
        "The first keyword of the message that defines a class like the receiver."
        self isFixed ifTrue: [^'subclass:'].
        self isBytes ifTrue: [^'variableByteSubclass:'].
        self isWords ifTrue: [^'variableWordSubclass:'].
        ^self isPointers ifTrue: ['variableSubclass:'] ifFalse: ['variable: ' , self shape printString , ' subclass:']
    ]

    privateJoin: names [
        <category: 'private'>
        ^names inject: '' into: [:text :name | text , name , ' ']
    ]
]
