DumperProxy subclass: AlternativeObjectProxy [
    | object |
    <comment: 'A proxy that holds one other object.'>
    <category: 'Storage'>

    AlternativeObjectProxy class >> on: anObject [ ^self new object: anObject ]

    object [ ^object ]

    primObject [ ^object ]

    object: anObject [ object := anObject ]
]
