Message subclass: Pragma [
    | method |
    <comment: 'An annotation of a method, such as <route: ''/home''>: a selector with literal arguments.'>
    <category: 'Kernel-Methods'>

    Pragma class >> allNamed: selector in: aClass [
        ^aClass pragmas select: [:each | each selector == selector]
    ]

    Pragma class >> allNamed: selector from: subclass to: superclass [
        | found |
        found := OrderedCollection new.
        subclass withAllSuperclassesDo: [:each |
            found addAll: (self allNamed: selector in: each).
            each == superclass ifTrue: [^found asArray]].
        ^found asArray
    ]

    Pragma class >> allNamed: selector [
        ^(Smalltalk allMethodsSuchThat: [:each | each hasPragmaNamed: selector]) collect: [:each | each pragmaAt: selector]
    ]

    method [ ^method ]
    method: aCompiledMethod [ method := aCompiledMethod ]
    methodClass [ ^method methodClass ]
    methodSelector [ ^method selector ]
    keyword [ ^selector ]
    key [ ^selector ]
    argumentAt: index [ ^arguments at: index ]

    printOn: aStream [
        aStream nextPut: $<.
        arguments isEmpty ifTrue: [aStream nextPutAll: selector].
        arguments doWithIndex: [:argument :index |
            index > 1 ifTrue: [aStream space].
            aStream nextPutAll: (selector keywords at: index); space; print: argument].
        aStream nextPut: $>
    ]
]
