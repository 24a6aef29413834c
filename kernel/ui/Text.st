SequenceableCollection subclass: Text [
    | string emphases |
    <comment: 'A String whose characters have emphases, which labels and lists show: #bold, #italic, #underline, #strikeout, #color -> aColor, or an Array of those.'>

    Text class >> string: aString emphasis: emphasis [
        ^self basicNew setString: aString asString copy emphases: (RunArray new: aString size withAll: emphasis)
    ]

    Text class >> fromString: aString [ ^self string: aString emphasis: nil ]

    string [ ^string ]

    size [ ^string size ]

    at: index [ ^string at: index ]

    species [ ^String ]

    emphases [ ^emphases ]

    emphasisAt: index [ ^emphases at: index ]

    emphasizeFrom: start to: stop with: emphasis [ emphases replaceFrom: start to: stop withObject: emphasis ]

    emphasizeAllWith: emphasis [ emphases := RunArray new: self size withAll: emphasis ]

    allBold [ self emphasizeAllWith: #bold ]

    findString: aString startingAt: start [ ^string findString: aString startingAt: start ]

    , other [ ^self class basicNew setString: string , other asString emphases: emphases , other asText emphases ]

    copyFrom: start to: stop [
        ^self class basicNew setString: (string copyFrom: start to: stop) emphases: (emphases copyFrom: start to: stop)
    ]

    collect: aBlock [ ^string collect: aBlock ]

    select: aBlock [ ^string select: aBlock ]

    asText [ ^self ]

    asString [ ^string ]

    displayString [ ^string ]

    displayOn: aStream [ aStream nextPutAll: string ]

    printOn: aStream [ aStream nextPutAll: 'a Text for '; print: string ]

    postCopy [ emphases := emphases copy ]

    describeRuns [
        "Pairs of a String and its styles, each a name or the hexadecimal digits of a colour."
        <category: 'private'>
        | source |
        source := string readStream.
        ^Array streamContents: [:runs |
            emphases objectsAndRunLengthsDo: [:emphasis :length |
                runs nextPut: {
                    source next: length.
                    ({emphasis} flattened copyWithout: nil)
                        collect: [:each | each isAssociation ifTrue: [each value asHexString] ifFalse: [each]]}]]
    ]

    copyWithElements: characters [
        <category: 'private'>
        ^String withAll: characters
    ]

    setString: aString emphases: aRunArray [
        <category: 'private'>
        string := aString.
        emphases := aRunArray
    ]
]
