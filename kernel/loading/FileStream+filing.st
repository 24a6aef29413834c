FileStream extend [
    FileStream class >> fileIn: path [
        "Load a file or a folder, in any format. Answer the value of the last statement."
        ^(SourceLoader onPath: path asString) runNested
    ]

    FileStream class >> fileIn: path ifTrue: aBoolean [
        ^aBoolean ifTrue: [self fileIn: path]
    ]

    FileStream class >> fileIn: path ifMissing: globalName [
        ^self fileIn: path ifTrue: (Smalltalk includesKey: globalName) not
    ]

    FileStream class >> require: anAssociation [
        "The key names a global, and the value the file that defines it."
        ^self fileIn: anAssociation value ifMissing: anAssociation key
    ]

    FileStream class >> fileIn: path line: line from: realName at: position [
        "Errors are placed as if the text began on that line of realName."
        ^(SourceLoader on: path asFile binaryContents named: realName line: line) runNested
    ]

    fileIn [
        "A whole file is read afresh, since it need not be in UTF-8."
        (self isPositionable and: [self position = 0]) ifFalse: [^super fileIn].
        self setToEnd.
        ^self file fileIn
    ]
]
