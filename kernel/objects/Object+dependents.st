Object extend [
    dependents [
        "Those who hear of changes. They are held for as long as the receiver lives, and no longer."
        ^(self privateDependents ifNil: [#()]) asOrderedCollection
    ]

    addDependent: anObject [
        "The list is replaced, never changed, so dependents may come and go during a notification."
        | dependents |
        dependents := self privateDependents ifNil: [#()].
        (dependents anySatisfy: [:each | each == anObject])
            ifFalse: [self privateDependents: (dependents copyWith: anObject)].
        ^anObject
    ]

    removeDependent: anObject [
        self privateDependents ifNotNil: [:dependents |
            self privateDependents: (dependents reject: [:each | each == anObject])].
        ^anObject
    ]

    release [
        "Forget the dependents."
        self privateDependents: nil
    ]

    dependentsDo: aBlock [
        self privateDependents ifNotNil: [:dependents | dependents do: aBlock]
    ]

    changed [
        self changed: self
    ]

    changed: anAspect [
        self changed: anAspect with: nil
    ]

    changed: anAspect with: anArgument [
        self dependentsDo: [:each | each update: anAspect with: anArgument from: self]
    ]

    update: anAspect with: anArgument from: aModel [
        "A dependent overrides whichever of the three update messages tells it enough."
        ^self update: anAspect with: anArgument
    ]

    update: anAspect with: anArgument [
        ^self update: anAspect
    ]

    update: anAspect [
    ]

    broadcast: selector [
        self dependentsDo: [:each | each perform: selector]
    ]

    broadcast: selector with: argument [
        self dependentsDo: [:each | each perform: selector with: argument]
    ]

    broadcast: selector with: first with: second [
        self dependentsDo: [:each | each perform: selector with: first with: second]
    ]

    broadcast: selector withArguments: anArray [
        self dependentsDo: [:each | each perform: selector withArguments: anArray]
    ]

    broadcast: selector withBlock: aBlock [
        "The argument for each dependent is what aBlock answers for it."
        self dependentsDo: [:each | each perform: selector with: (aBlock value: each)]
    ]

    privateDependents [
        <primitive: 'dependents.get'>
        <category: 'private'>
    ]

    privateDependents: anArrayOrNil [
        <primitive: 'dependents.set'>
        <category: 'private'>
        ^InvalidValue signalOn: self reason: 'nil cannot have dependents'
    ]
]
