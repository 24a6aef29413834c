Association subclass: VariableBinding [
    <comment: 'A global, class, pool or script variable: its name and its value. Compiled code reads and writes the value directly.'>

    hash [
        "A variable stays the same variable when it is assigned to."
        ^key hash
    ]

    printOn: aStream [ aStream nextPut: ${; nextPutAll: key; nextPut: $} ]
]
