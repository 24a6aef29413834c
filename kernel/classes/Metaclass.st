ClassDescription subclass: Metaclass [
    <comment: 'The class of a class. It holds the class-side methods and declares the class-instance variables.'>
    <category: 'Kernel-Classes'>

    instanceClass [
        <primitive: 'class.instanceClass'>
    ]

    soleInstance [ ^self instanceClass ]
    primaryInstance [ ^self instanceClass ]
    isMetaclass [ ^true ]
    asClass [ ^self instanceClass ]
    asMetaclass [ ^self ]

    basicNew [ ^self shouldNotImplement ]
]
