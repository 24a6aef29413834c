FileStream extend [
    FileStream class >> readonlyFileNamed: path [ ^self open: path mode: self read ]
    FileStream class >> readOnlyFileNamed: path [ ^self open: path mode: self read ]
    FileStream class >> oldFileNamed: path [ ^self open: path mode: self readWrite ]
    FileStream class >> newFileNamed: path [ ^self open: path mode: self create ]
    FileStream class >> forceNewFileNamed: path [ ^self open: path mode: self create ]
    FileStream class >> fileNamed: path [ ^self oldFileNamed: path asFile ensureCreateFile ]
    FileStream class >> fopen: path mode: mode [ ^self open: path mode: mode ]

    contentsOfEntireFile [ ^self closeAfter: [self reset upToEnd] ]
]
