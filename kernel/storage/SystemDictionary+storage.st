SystemDictionary extend [
    snapshot: path [
        "Save the program's classes, methods and variables for --image, replacing the file in one step. Answers
         false, as GNU Smalltalk does in the program that goes on; the script is never resumed."
        Snapshot saveTo: path.
        ^false
    ]

    snapshot [
        "Save to the file that --image named."
        ^self snapshot: (Snapshot imagePath
            ifNil: [^StorageError signal: 'the program was not started with --image; use #snapshot:'])
    ]
]

ObjectMemory class extend [
    snapshot [ ^Smalltalk snapshot ]

    snapshot: path [ ^Smalltalk snapshot: path ]
]

File class extend [
    image [
        "The file that --image named, or nil."
        ^Snapshot imagePath ifNotNil: [:path | File name: path]
    ]
]

Directory class extend [
    image [ ^File image ifNotNil: [:file | file parent] ]
]
