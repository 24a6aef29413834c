Object extend [
    copy [
        "A shallow copy that #postCopy has had the chance to separate from the original."
        | copy |
        copy := self shallowCopy.
        copy postCopy.
        ^copy
    ]

    postCopy [
        "Sent to a fresh copy. Override it to copy the parts that must not be shared."
    ]

    shallowCopy [
        <primitive: 'object.shallowCopy'>
    ]

    deepCopy [
        "A copy whose named and indexed variables hold copies of the receiver's, one level down."
        | copy |
        copy := self shallowCopy.
        copy == self ifFalse: [copy privateReplaceParts: [:each | each copy]].
        ^copy
    ]

    privateReplaceParts: aBlock [
        "Replace each object that the receiver refers to by what aBlock answers for it."
        <category: 'private'>
        1 to: self class instSize do: [:index | self instVarAt: index put: (aBlock value: (self instVarAt: index))].
        self class isPointers ifFalse: [^self].
        1 to: self basicSize do: [:index | self basicAt: index put: (aBlock value: (self basicAt: index))]
    ]
]
