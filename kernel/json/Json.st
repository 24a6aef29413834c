Object subclass: Json [
    <comment: 'Reads and writes JSON. An object is a Dictionary with String keys, an array is an Array and null is nil. Integers of any size stay exact.

Any object can be written that defines #asJsonValue to answer something that can.'>
    <category: 'JSON'>
    <alias: #JSON>

    Json class >> parse: source [
        "source is a String, a ByteArray in UTF-8 or UTF-16, a File or a stream."
        (source isKindOf: File) ifTrue: [^self parseFile: source].
        source isStream ifTrue: [^self parse: source upToEnd].
        ^self objectFor: (self treeOf: source)
    ]

    Json class >> parse: source ifInvalid: aBlock [
        ^[self parse: source] on: JsonError do: [:error | aBlock cull: error]
    ]

    Json class >> parseFile: path [
        ^self
            parse: path asFile binaryContents
            ifInvalid: [:error | JsonError signal: path asString , ': ' , error messageText]
    ]

    Json class >> print: anObject [ ^self textOf: (JsonEncoder new treeFor: anObject) indent: 0 ]

    Json class >> prettyPrint: anObject [ ^self textOf: (JsonEncoder new treeFor: anObject) indent: 2 ]

    Json class >> fromString: aString [ ^self parse: aString ]

    Json class >> toString: anObject [ ^self print: anObject ]

    Json class >> objectFor: tree [
        <category: 'private'>
        tree isArray ifFalse: [^tree].
        1 to: tree size do: [:index | tree at: index put: (self objectFor: (tree at: index))].
        ^tree class == JsonMembers ifTrue: [Dictionary privateFromPairs: tree] ifFalse: [tree]
    ]

    Json class >> treeOf: aStringOrByteArray [
        <category: 'private'>
        <primitive: 'json.parse'>
    ]

    Json class >> textOf: tree indent: width [
        <category: 'private'>
        <primitive: 'json.print'>
    ]
]
