Object subclass: HostImport [
    | name lock state module |
    <comment: 'One module of the host. Processes that want it while it is being loaded wait; after a failure the next one tries again.'>
    <category: 'private'>

    name: aString [
        name := aString.
        lock := Mutex new
    ]

    module [
        ^lock critical: [
            state == #loading ifTrue: [^InvalidState signalOn: name reason: 'the module imports itself'].
            state isNil ifTrue: [
                [state := #loading. module := self load. state := #loaded] ifCurtailed: [state := nil]].
            module]
    ]

    load [
        | found |
        found := (self find: name) ifNil: [^NotFound signalOn: name what: 'module'].
        ^(found isKindOf: HostObject) ifTrue: [found] ifFalse: [(SourceLoader onPath: found) runNested]
    ]

    find: aString [
        <primitive: 'host.find'>
    ]
]
