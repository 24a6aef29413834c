Object subclass: ObjectMemory [
    <comment: 'Where GNU Smalltalk and Smalltalk/X programs look for the collector and for the end of the program. Its dependents hear of snapshots, and #aboutToQuit.'>
    <category: 'Kernel-Weak'>

    ObjectMemory class >> garbageCollect [ Smalltalk garbageCollect ]
    ObjectMemory class >> globalGarbageCollect [ self garbageCollect ]
    ObjectMemory class >> compact [ self garbageCollect ]
    ObjectMemory class >> scavenge [ self garbageCollect ]
    ObjectMemory class >> finishIncrementalGC [ self garbageCollect ]
    ObjectMemory class >> gcMessage [ ^false ]

    ObjectMemory class >> gcMessage: aBoolean [
        "The collector never prints anything. Scripts switch its messages off as a matter of course."
    ]

    ObjectMemory class >> quit [ self quit: 0 ]

    ObjectMemory class >> quit: status [
        self changed: #aboutToQuit.
        Smalltalk quit: status
    ]
]
