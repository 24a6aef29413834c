Object subclass: Snapshot [
    <comment: 'Private to `Smalltalk snapshot:` and --image. Classes, methods and variables are the business of the primitives; the root holds the rest of what a program has set up.'>
    <category: 'private'>

    Snapshot class >> saveTo: path [
        | writer bytes |
        Processor isolateId = 0 ifFalse: [^StorageError signal: 'a snapshot can be taken only on the main thread'].
        ObjectMemory changed: #aboutToSnapshot.
        writer := StoreWriter new.
        bytes := [writer bytesOf: self root isSnapshot: true] valueUninterruptably.
        path asFile contents: bytes.
        writer omitted isEmpty ifFalse: [
            Logger
                warn: 'the snapshot holds nil for what belongs to this run'
                fields: {#classes -> writer omitted asSet sorted}].
        ObjectMemory changed: #finishedSnapshot
    ]

    Snapshot class >> root [
        "The last two are there for their dependents."
        ^{
            (Processor allProcesses select: [:each | each isRestartable]) asArray.
            ObjectDumper proxyClasses.
            Actor registeredNames collect: [:name | name -> (Actor named: name ifAbsent: [nil])].
            ObjectMemory.
            Smalltalk}
    ]

    Snapshot class >> restore: aReader [
        | root |
        root := aReader rebuild.
        root second keysAndValuesDo: [:class :proxyClass | ObjectDumper registerProxyClass: proxyClass for: class].
        root third do: [:each | each value ifNotNil: [:actor | Actor register: actor as: each key]].
        {ObjectMemory. Smalltalk} do: [:each | each changed: #returnFromSnapshot].
        root first do: [:each | each ifNotNil: [each resume]]
    ]

    Snapshot class >> imagePath [
        <primitive: 'storage.imagePath'>
    ]
]
