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

    privateJoin: names [
        <category: 'private'>
        ^names inject: '' into: [:text :name | text , name , ' ']
    ]
]
