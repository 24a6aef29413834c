"What a dotted name such as Outer.Inner compiles to."

Object extend [
    privateMemberAt: aSymbol [
        <category: 'private'>
        ^self at: aSymbol
    ]

    privateMemberAt: aSymbol put: anObject [
        <category: 'private'>
        ^self at: aSymbol put: anObject
    ]
]

Behavior extend [
    privateMemberAt: aSymbol [
        <category: 'private'>
        ^(self privatePoolWith: aSymbol) at: aSymbol
    ]

    privateMemberAt: aSymbol put: anObject [
        <category: 'private'>
        ^(self privatePoolWith: aSymbol) at: aSymbol put: anObject
    ]

    privatePoolWith: aSymbol [
        "The class variables of the nearest class that has one of this name."
        <category: 'private'>
        (self classPool includesKey: aSymbol) ifTrue: [^self classPool].
        self superclass isNil ifTrue: [^NotFound signalOn: aSymbol what: 'class variable'].
        ^self superclass privatePoolWith: aSymbol
    ]
]
