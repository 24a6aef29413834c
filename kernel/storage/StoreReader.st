Object subclass: StoreReader [
    <comment: 'Private to ObjectDumper and Snapshot: finishes the objects that the primitives have read.'>
    <category: 'private'>
    <native: 'handle'>

    StoreReader class >> objectIn: bytes [ ^(self new read: bytes isSnapshot: false) rebuild ]

    rebuild [
        "Answer the root. Hashes may differ from those of the program that wrote the data, and change again
         with each proxy."
        | objects placeholders |
        objects := self unfinished.
        placeholders := objects count: [:each | each class == DumperPlaceholder].
        objects do: [:each |
            each class == DumperPlaceholder
                ifTrue: [self replace: each with: (self objectOf: each)]
                ifFalse: [(self isWaiting: each) ifFalse: [self rehash: each]]].
        placeholders > 0 ifTrue: [objects do: [:each | self rehash: each]].
        self outcome last pairsDo: [:owner :dependents |
            owner ifNotNil: [owner privateDependents: (dependents copyWithout: nil)]].
        objects do: [:each | each postLoad].
        ^self outcome first
    ]

    objectOf: aPlaceholder [
        | object |
        object := aPlaceholder proxy object.
        object == aPlaceholder ifTrue: [
            ^StorageError signal: aPlaceholder proxy class name
                , ' holds the very object that it stands for; it must hold a copy or its parts'].
        ^object
    ]

    rehash: anObject [ (anObject isKindOf: HashedCollection) ifTrue: [anObject rehash] ]

    read: bytes isSnapshot: aBoolean [
        <primitive: 'storage.read'>
    ]

    outcome [
        "The root, and an Array of objects and their dependents in turn."
        <primitive: 'storage.outcome'>
    ]

    unfinished [
        <primitive: 'storage.unfinished'>
    ]

    isWaiting: anObject [
        <primitive: 'storage.isWaiting'>
    ]

    replace: aPlaceholder with: anObject [
        <primitive: 'storage.replace'>
    ]
]
