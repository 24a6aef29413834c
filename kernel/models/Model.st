Object subclass: Model [
    | dependents |
    <comment: 'An object that others watch. It keeps its dependents itself, and can tell them of a change by any message or block.'>

    onChangeSend: selector to: anObject [
        "selector takes no argument, or the aspect that changed."
        self addDependent: (ChangeInterest for: anObject action: [:aspect |
            selector numArgs = 0
                ifTrue: [anObject perform: selector]
                ifFalse: [anObject perform: selector with: aspect]])
    ]

    onChangeEvaluate: aBlock [ self addDependent: (ChangeInterest for: aBlock action: aBlock) ]

    retractInterestsFor: anObject [
        self dependentsDo: [:each |
            ((each isKindOf: ChangeInterest) and: [each client == anObject]) ifTrue: [self removeDependent: each]]
    ]

    postCopy [ dependents := nil ]

    privateDependents [
        <category: 'private'>
        ^dependents
    ]

    privateDependents: anArrayOrNil [
        <category: 'private'>
        dependents := anArrayOrNil
    ]
]
