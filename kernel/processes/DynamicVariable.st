ProcessSpecificVariable subclass: DynamicVariable [
    <comment: 'A variable that has a value while a block is being evaluated, in the process that evaluates it.'>
    <category: 'Processes'>

    DynamicVariable class >> value: anObject during: aBlock [
        ^self soleInstance value: anObject during: aBlock
    ]

    value: anObject during: aBlock [
        | wasBound outer |
        wasBound := self privateValues includesKey: self.
        outer := self privateValues at: self ifAbsent: [nil].
        ^[
            self privateChange: [:values | values at: self put: anObject].
            aBlock value
        ] ensure: [
            self privateChange: [:values |
                wasBound ifTrue: [values at: self put: outer] ifFalse: [values removeKey: self ifAbsent: []]]]
    ]
]
