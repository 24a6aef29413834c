AlternativeObjectProxy subclass: SingletonProxy [
    <comment: 'Stores only the class, and loads its #uniqueInstance.'>
    <category: 'Storage'>

    SingletonProxy class >> on: anObject [ ^super on: anObject class ]

    object [ ^super object uniqueInstance ]
]
