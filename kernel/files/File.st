Object subclass: File [
    | path |
    <comment: 'The name of a file or a directory, which need not exist. Each question goes to the file system afresh. Wherever a path is expected, a String or a File will do.'>
    <category: 'Files'>
    <alias: #FilePath>
    <alias: #Filename>

    File class >> name: aPath [
        "A relative path is taken from the present working directory."
        ^self path: (self fullNameFor: aPath)
    ]

    File class >> path: aPath [
        "Keeps the path as it is given."
        ^self basicNew setPath: aPath asString
    ]

    File class >> exists: aPath [ ^(self name: aPath) exists ]
    File class >> isReadable: aPath [ ^(self name: aPath) isReadable ]
    File class >> isWriteable: aPath [ ^(self name: aPath) isWriteable ]
    File class >> isExecutable: aPath [ ^(self name: aPath) isExecutable ]
    File class >> isAccessible: aPath [ ^(self name: aPath) isAccessible ]
    File class >> remove: aPath [ (self name: aPath) remove ]
    File class >> touch: aPath [ (self name: aPath) touch ]
    File class >> rename: oldPath to: newPath [ (self name: oldPath) renameTo: newPath ]
    File class >> symlink: target as: aPath [ (self name: aPath) symlinkFrom: target ]

    File class >> isAbsolute: aPath [ ^self path: #isAbsolute of: {aPath asString} ]
    File class >> fullNameFor: aPath [ ^self path: #resolve of: {aPath asString} ]
    File class >> extensionFor: aPath [ ^self path: #extname of: {aPath asString} ]
    File class >> stripPathFrom: aPath [ ^self path: #basename of: {aPath asString} ]
    File class >> stripExtensionFrom: aPath [ ^aPath asString allButLast: (self extensionFor: aPath) size ]

    File class >> pathFor: aPath [ ^self pathFor: aPath ifNone: [''] ]

    File class >> pathFor: aPath ifNone: aBlock [
        (self stripPathFrom: aPath) = aPath asString ifTrue: [^aBlock value].
        ^self path: #dirname of: {aPath asString}
    ]

    File class >> stripFileNameFor: aPath [ ^Directory append: '' to: (self pathFor: aPath ifNone: ['.']) ]

    File class >> pathFrom: directory to: aPath [ ^self path: #relative of: {directory asString. aPath asString} ]

    File class >> append: name to: directory [
        | prefix |
        prefix := directory asString.
        (prefix isEmpty or: [self isAbsolute: name]) ifTrue: [^name asString].
        (prefix last = $/ or: [prefix last = Directory pathSeparator]) ifTrue: [^prefix , name asString].
        ^prefix , Directory pathSeparatorString , name asString
    ]

    File class >> path: operation of: strings [
        <category: 'private'>
        <primitive: 'file.path'>
    ]

    File class >> privateCreateTemporary: prefix isDirectory: aBoolean [
        <category: 'private'>
        <primitive: 'file.createTemporary'>
    ]

    asFile [ ^self ]
    asString [ ^path ]
    name [ ^File fullNameFor: path ]
    fullName [ ^self name ]
    full [ ^File name: path ]
    isAbsolute [ ^File isAbsolute: path ]
    isRelative [ ^self isAbsolute not ]
    extension [ ^File extensionFor: path ]
    stripPath [ ^File stripPathFrom: path ]
    stripExtension [ ^File stripExtensionFrom: path ]
    stripFileName [ ^File stripFileNameFor: path ]
    path [ ^File pathFor: self name ifNone: [self name] ]
    parent [ ^File path: self path ]
    directory [ ^self parent ]
    pathFrom: directory [ ^File pathFrom: directory to: path ]
    pathTo: aPath [ ^File pathFrom: self path to: aPath ]

    / name [ ^File path: (File append: name to: path) ]
    at: name [ ^self / name ]
    nameAt: name [ ^(self / name) name ]
    , suffix [ ^File path: path , suffix ]

    = other [ ^(other isKindOf: File) and: [self name = other name] ]
    hash [ ^self name hash ]
    printOn: aStream [ aStream nextPut: $<; print: self class; space; nextPutAll: path; nextPut: $> ]
    displayOn: aStream [ aStream nextPutAll: path ]
    displayString [ ^path copy ]

    exists [ ^(self kindFollowingLinks: true) notNil ]
    isFile [ ^self exists and: [self isDirectory not] ]
    isDirectory [ ^(self kindFollowingLinks: true) == #directory ]
    isRegularFile [ ^(self kindFollowingLinks: true) == #file ]
    isSymbolicLink [ ^(self kindFollowingLinks: false) == #link ]
    isReadable [ ^self permits: 4 ]
    isWriteable [ ^self permits: 2 ]
    isExecutable [ ^self isFile and: [self permits: 1] ]
    isAccessible [ ^self isDirectory and: [self permits: 1] ]

    size [ ^self status: #size ]
    mode [ ^(self status: #mode) bitAnd: 8r7777 ]
    creationTime [ ^self time: #birthtimeMs ]
    lastAccessTime [ ^self time: #atimeMs ]
    lastChangeTime [ ^self time: #ctimeMs ]
    lastModifyTime [ ^self time: #mtimeMs ]

    refresh [
        "Nothing is cached, so there is nothing to do."
    ]

    realPath [
        "The same file, named without any symbolic link."
        ^File path: (self operate: #realPath with: nil)
    ]

    open: mode [ ^FileStream open: path mode: mode ]
    open: mode ifFail: aBlock [ ^FileStream open: path mode: mode ifFail: aBlock ]
    readStream [ ^self open: FileStream read ]
    writeStream [ ^self open: FileStream write ]
    appendStream [ ^self open: FileStream append ]
    withReadStreamDo: aBlock [ ^self readStream closeAfter: aBlock ]
    withWriteStreamDo: aBlock [ ^self writeStream closeAfter: aBlock ]
    withAppendStreamDo: aBlock [ ^self appendStream closeAfter: aBlock ]

    contents [ ^self withReadStreamDo: [:stream | stream upToEnd] ]
    binaryContents [ ^self withReadStreamDo: [:stream | stream binary upToEnd] ]
    lines [ ^self withReadStreamDo: [:stream | stream lines] ]
    linesDo: aBlock [ self withReadStreamDo: [:stream | stream linesDo: aBlock] ]

    contents: aStringOrByteArray [
        "Replace the file in one step: whatever happens, it holds all of the old contents or all of the new."
        self operate: #replace with: aStringOrByteArray
    ]

    remove [
        "A directory must be empty."
        self operate: #remove with: nil
    ]

    removeAll [
        "Remove the receiver and all below it, if it exists. Links are removed, not followed."
        (self isDirectory and: [self isSymbolicLink not]) ifTrue: [self entries do: [:each | each removeAll]].
        (self exists or: [self isSymbolicLink]) ifTrue: [self remove]
    ]

    renameTo: aPath [ self operate: #rename with: aPath asString ]
    copyTo: aPath [ self operate: #copy with: aPath asString ]
    symlinkFrom: target [ self operate: #link with: target asString ]
    symlinkAs: aPath [ aPath asFile symlinkFrom: self name ]
    mode: permissionBits [ self operate: #chmod with: permissionBits ]
    touch [ self operate: #touch with: nil ]
    createDirectory [ self isDirectory ifFalse: [self operate: #createDirectory with: nil] ]
    createDirectories [ self operate: #createDirectories with: nil ]

    entryNames [
        "The names in a directory, sorted, without '.' and '..'."
        ^self operate: #list with: nil
    ]

    entries [ ^self entryNames collect: [:name | self / name] ]
    files [ ^self select: [:each | each isFile] ]
    directories [ ^self select: [:each | each isDirectory] ]
    includes: name [ ^(self / name) exists ]
    namesDo: aBlock [ self entryNames do: aBlock ]
    do: aBlock [ self entries do: aBlock ]
    select: aBlock [ ^self entries select: aBlock ]
    reject: aBlock [ ^self entries reject: aBlock ]

    filesMatching: pattern [
        "In pattern, * stands for any characters and # for one."
        ^self select: [:each | pattern match: each stripPath]
    ]

    filesMatching: pattern do: aBlock [ (self filesMatching: pattern) do: aBlock ]
    namesMatching: pattern do: aBlock [ self filesMatching: pattern do: [:each | aBlock value: each stripPath] ]

    allFilesMatching: pattern do: aBlock [
        "Looks in subdirectories too, but follows no links to them."
        self entries do: [:each |
            (pattern match: each stripPath) ifTrue: [aBlock value: each].
            (each isDirectory and: [each isSymbolicLink not]) ifTrue: [each allFilesMatching: pattern do: aBlock]]
    ]

    setPath: aString [
        <category: 'private'>
        path := aString
    ]

    time: field [
        <category: 'private'>
        ^DateTime fromUnixTime: (self status: field) // 1000
    ]

    kindFollowingLinks: aBoolean [
        "#file, #directory, #link, #other, or nil if there is nothing."
        <category: 'private'>
        <primitive: 'file.kind'>
    ]

    permits: accessBits [
        <category: 'private'>
        <primitive: 'file.permits'>
    ]

    status: field [
        <category: 'private'>
        <primitive: 'file.status'>
    ]

    operate: operation with: operand [
        <category: 'private'>
        <primitive: 'file.operate'>
    ]
]
