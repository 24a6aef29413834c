Stream extend [
    fileIn [
        "Load the rest of the stream, in any format. Answer the value of its last statement."
        ^self privateFileInAs: 'a stream' line: 1
    ]

    fileInLine: line fileName: name at: position [
        "Errors are placed as if the text began on that line of that file."
        ^self privateFileInAs: name line: line
    ]

    fileOut: aClass [ aClass fileOutOn: self ]

    privateFileInAs: name line: line [
        <category: 'private'>
        ^(SourceLoader on: self upToEnd named: name line: line) runNested
    ]
]
