Model subclass: ValueAdaptor [
    <alias: #ValueModel>
    <comment: 'A model of one value, which value reads and value: writes. Its dependents hear of the aspect #value. A subclass defines value and setValue:.'>

    value [ ^self subclassResponsibility ]

    value: anObject [
        self setValue: anObject.
        self changed: #value
    ]

    setValue: anObject [
        "Like value:, but tells nobody."
        ^self subclassResponsibility
    ]

    asValue [ ^self ]

    printOn: aStream [
        aStream print: self class; nextPut: $(; print: self value; nextPut: $)
    ]

    watch: newModel insteadOf: oldModel [
        "Answers newModel."
        <category: 'private'>
        oldModel ifNotNil: [oldModel removeDependent: self].
        newModel ifNotNil: [newModel addDependent: self].
        ^newModel
    ]
]
