File subclass: Directory [
    <comment: 'The well-known directories. An instance is a File whose #contents and #do: are about the names in it.'>
    <category: 'Files'>

    Directory class >> working [ ^File name: '.' ]

    Directory class >> working: aPath [ aPath asFile operate: #enter with: nil ]

    Directory class >> home [ ^File name: (self pathOf: #home) ]

    Directory class >> temporary [ ^File name: (self pathOf: #temporary) ]

    Directory class >> create: aPath [ ^aPath asFile createDirectory ]

    Directory class >> createTemporary: prefix [
        "Create a directory that only its owner may use, with a new name that starts with prefix."
        ^File name: (self privateCreateTemporary: prefix asString isDirectory: true)
    ]

    Directory class >> allFilesMatching: pattern do: aBlock [ self working allFilesMatching: pattern do: aBlock ]

    Directory class >> pathSeparator [ ^self pathSeparatorString first ]

    Directory class >> pathSeparatorString [ ^self pathOf: #separator ]

    Directory class >> pathOf: aSymbol [
        <category: 'private'>
        <primitive: 'file.wellKnown'>
    ]

    contents [ ^self entryNames ]

    do: aBlock [ self namesDo: aBlock ]
]
