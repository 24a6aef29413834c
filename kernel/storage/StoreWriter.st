Object subclass: StoreWriter [
    | isSnapshot prepared omitted |
    <comment: 'Private to ObjectDumper and Snapshot: turns a graph into bytes. The primitives write what they can, and hand back the objects that need a proxy, have a hook, or live partly in the host.'>
    <category: 'private'>
    <native: 'handle'>

    StoreWriter class >> dumpOf: anObject [ ^self new bytesOf: anObject isSnapshot: false ]

    bytesOf: root isSnapshot: aBoolean [
        | deferred |
        isSnapshot := aBoolean.
        prepared := OrderedCollection new.
        omitted := Bag new.
        ^[self start: root proxied: ObjectDumper proxyClasses keys asArray isSnapshot: isSnapshot.
        [(deferred := self advance) isEmpty] whileFalse: [deferred do: [:each | self write: each]].
        self finish]
            ensure: [prepared do: [:each | each postStore]]
    ]

    omitted [
        "The names of the classes of the objects that a snapshot holds as nil."
        ^omitted
    ]

    write: anObject [
        | proxy |
        anObject isActor ifTrue: [^self writeActor: anObject].
        (self isElsewhere: anObject) ifTrue: [^self omit: anObject].
        prepared add: anObject.
        anObject preStore.
        proxy := (ObjectDumper proxyFor: anObject) ifNil: [PluggableProxy on: anObject].
        (proxy isKindOf: NullProxy) ifFalse: [^self write: proxy for: anObject isProxy: true].
        anObject privateIsOfThisRun ifTrue: [^self omit: anObject].
        self write: (self plainCopyOf: anObject) for: anObject isProxy: false
    ]

    writeActor: aReference [
        | recipe |
        (aReference actorControl isKindOf: LocalActor) ifTrue: [recipe := aReference actorControl privateRecipe].
        recipe ifNil: [^self omit: aReference].
        self write: (PluggableProxy new object: recipe) for: aReference isProxy: true
    ]

    omit: anObject [
        isSnapshot ifFalse: [
            ^StorageError signal: 'cannot dump %1 %2: it belongs to this run of the program; leave it out with a proxy'
                % {anObject class article. anObject class name}].
        omitted add: anObject class name.
        self write: nil for: anObject isProxy: false
    ]

    isElsewhere: anObject [
        "Whether it is a stand-in for an object on another thread."
        <primitive: 'storage.isElsewhere'>
    ]

    plainCopyOf: anObject [
        "Whatever its class makes of copying. Only an object itself knows how to leave the shared heap."
        <primitive: 'storage.plainCopy'>
        ^anObject shallowCopy
    ]

    start: root proxied: classes isSnapshot: aBoolean [
        <primitive: 'storage.startWriting'>
    ]

    advance [
        <primitive: 'storage.advance'>
    ]

    write: standIn for: original isProxy: aBoolean [
        <primitive: 'storage.writeStandIn'>
    ]

    finish [
        <primitive: 'storage.finish'>
    ]
]
