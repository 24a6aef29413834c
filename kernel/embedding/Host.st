Object subclass: Host [
    <comment: 'The way to the modules of the JavaScript program around Skein: `Host import: ''clock''`.'>
    <category: 'Embedding'>

    Imports := nil.

    Host class >> import: name [
        "Answer the module of that name, which is built or loaded the first time only. For a Smalltalk file along the
         module path, that is the value of its last statement."
        name isString ifFalse: [^WrongClass signalOn: name mustBe: String].
        ^[Imports isNil ifTrue: [Imports := Dictionary new].
        Imports at: name asSymbol ifAbsentPut: [HostImport new name: name asString]] valueUninterruptably module
    ]

    Host class >> modulePath [
        "The folders in which modules are looked for, after the host has been asked."
        <primitive: 'host.path'>
    ]

    Host class >> modulePath: folders [
        self privateModulePath: folders asArray
    ]

    Host class >> privateModulePath: anArray [
        <primitive: 'host.setPath'>
        <category: 'private'>
    ]
]

SystemDictionary extend [
    import: aNameOrPool [
        "A name stands for a module of the host."
        ^aNameOrPool isString ifTrue: [Host import: aNameOrPool] ifFalse: [super import: aNameOrPool]
    ]
]
