Object subclass: ProcessEnvironment [
    <comment: 'Stands for the environment of whichever process is active, as in GNU Smalltalk. A key without a value reads as nil.'>
    <category: 'Processes'>

    UniqueInstance := nil.

    ProcessEnvironment class >> uniqueInstance [ ^UniqueInstance ifNil: [UniqueInstance := self new] ]

    at: key [ ^self at: key ifAbsent: [nil] ]
    at: key ifAbsent: aBlock [ ^Processor activeProcess environment at: key ifAbsent: aBlock ]
    at: key ifAbsentPut: aBlock [ ^Processor activeProcess environment at: key ifAbsentPut: aBlock ]
    at: key put: value [ ^Processor activeProcess environment at: key put: value ]
    includesKey: key [ ^Processor activeProcess environment includesKey: key ]
    keys [ ^Processor activeProcess environment keys ]
    removeKey: key [ ^self removeKey: key ifAbsent: [nil] ]
    removeKey: key ifAbsent: aBlock [ ^Processor activeProcess environment removeKey: key ifAbsent: aBlock ]
    associationAt: key [ ^ProcessVariable key: key ]
]
