PluggableAdaptor subclass: DelayedAdaptor [
    | pending |
    <comment: 'Keeps what it is given until trigger writes it through. pending is nil or an Array of that value.'>

    value [ ^pending ifNil: [super value] ifNotNil: [pending first] ]

    setValue: anObject [ pending := {anObject} ]

    trigger [
        pending ifNotNil: [:new |
            pending := nil.
            super setValue: new first]
    ]
]
