Object subclass: DumperProxy [
    <comment: 'Is stored in place of an object. A subclass defines the class method #on:, which takes from the object what is worth keeping, and #object, which builds the object again. Register it with ObjectDumper.'>
    <category: 'Storage'>

    DumperProxy class >> on: anObject [ ^self subclassResponsibility ]

    DumperProxy class >> acceptUsageForClass: aClass [ ^true ]

    object [ ^self subclassResponsibility ]
]
