ValueAdaptor subclass: NullValueHolder [
    <comment: 'Always holds nil, whatever it is given. ValueHolder null answers one.'>

    value [ ^nil ]

    value: anObject [ ]

    setValue: anObject [ ]
]
