ValueAdaptor subclass: ValueHolder [
    | value |
    <comment: 'Holds a value, and tells its dependents when it is given another. The old value comes with the news.'>

    ValueHolder class >> with: anObject [ ^self new value: anObject; yourself ]

    ValueHolder class >> null [ ^NullValueHolder basicNew ]

    ValueHolder class >> newString [ ^self with: '' ]

    ValueHolder class >> newBoolean [ ^self with: false ]

    ValueHolder class >> newNumber [ ^self with: 0 ]

    value [ ^value ]

    value: anObject [
        | old |
        old := value.
        value := anObject.
        old == anObject ifFalse: [self changed: #value with: old]
    ]

    setValue: anObject [ value := anObject ]
]
