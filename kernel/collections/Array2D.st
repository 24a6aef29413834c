Collection subclass: Array2D [
    | numberOfRows numberOfColumns contents |
    <alias: #Matrix>
    <comment: 'A table with a fixed number of rows and columns, stored row by row.'>

    Array2D class >> rows: rows columns: columns contents: anArray [
        anArray size = (rows * columns) ifFalse: [^InvalidSize signalOn: anArray].
        ^self basicNew setRows: rows columns: columns contents: anArray; initialize; yourself
    ]

    Array2D class >> rows: rows columns: columns [ ^self rows: rows columns: columns element: nil ]

    Array2D class >> rows: rows columns: columns element: anObject [
        ^self rows: rows columns: columns contents: (Array new: rows * columns withAll: anObject)
    ]

    Array2D class >> rows: rows columns: columns tabulate: aBlock [
        ^(self rows: rows columns: columns) indicesCollect: aBlock
    ]

    Array2D class >> new [ ^self new: 0 ]

    Array2D class >> new: size [ ^self rows: size columns: size ]

    Array2D class >> new: size element: anObject [ ^self rows: size columns: size element: anObject ]

    Array2D class >> new: size tabulate: aBlock [ ^self rows: size columns: size tabulate: aBlock ]

    Array2D class >> zeros: size [ ^self new: size element: 0 ]

    Array2D class >> ones: size [ ^self new: size element: 1 ]

    Array2D class >> identity: size [ ^self diagonal: (Array new: size withAll: 1) ]

    Array2D class >> diagonal: elements [
        ^self new: elements size tabulate: [:row :column | row = column ifTrue: [elements at: row] ifFalse: [0]]
    ]

    Array2D class >> row: elements [ ^self rows: 1 columns: elements size contents: elements asArray ]

    Array2D class >> column: elements [ ^self rows: elements size columns: 1 contents: elements asArray ]

    numberOfRows [ ^numberOfRows ]

    numberOfColumns [ ^numberOfColumns ]

    rowCount [ ^numberOfRows ]

    columnCount [ ^numberOfColumns ]

    extent [ ^numberOfColumns @ numberOfRows ]

    size [ ^contents size ]

    at: row at: column [ ^contents at: (self indexOfRow: row column: column) ]

    at: row at: column put: anObject [ ^contents at: (self indexOfRow: row column: column) put: anObject ]

    at: row at: column incrementBy: amount [ ^self at: row at: column put: (self at: row at: column) + amount ]

    at: row at: column ifInvalid: fallback [
        ^((row between: 1 and: numberOfRows) and: [column between: 1 and: numberOfColumns])
            ifTrue: [self at: row at: column]
            ifFalse: [fallback]
    ]

    atAllPut: anObject [ contents atAllPut: anObject ]

    atRow: row [ ^(1 to: numberOfColumns) collect: [:column | self at: row at: column] ]

    atColumn: column [ ^(1 to: numberOfRows) collect: [:row | self at: row at: column] ]

    atRow: row put: elements [
        (1 to: numberOfColumns) with: elements do: [:column :each | self at: row at: column put: each].
        ^elements
    ]

    atColumn: column put: elements [
        (1 to: numberOfRows) with: elements do: [:row :each | self at: row at: column put: each].
        ^elements
    ]

    atRows: top to: bottom columns: left to: right [
        ^self species rows: bottom - top + 1 columns: right - left + 1 tabulate: [:row :column |
            self at: top + row - 1 at: left + column - 1]
    ]

    diagonal [ ^(1 to: (numberOfRows min: numberOfColumns)) collect: [:index | self at: index at: index] ]

    swapRow: row withRow: otherRow [
        | saved |
        saved := self atRow: row.
        self atRow: row put: (self atRow: otherRow); atRow: otherRow put: saved
    ]

    do: aBlock [ contents do: aBlock ]

    rowsDo: aBlock [ 1 to: numberOfRows do: [:row | aBlock value: (self atRow: row)] ]

    columnsDo: aBlock [ 1 to: numberOfColumns do: [:column | aBlock value: (self atColumn: column)] ]

    indicesDo: aBlock [
        1 to: numberOfRows do: [:row | 1 to: numberOfColumns do: [:column | aBlock value: row value: column]]
    ]

    withIndicesDo: aBlock [
        self indicesDo: [:row :column | aBlock value: (self at: row at: column) value: row value: column]
    ]

    collect: aBlock [ ^self withContents: (contents collect: aBlock) ]

    select: aBlock [ ^contents select: aBlock ]

    indicesCollect: aBlock [
        ^self withContents: (Array streamContents: [:stream |
            self indicesDo: [:row :column | stream nextPut: (aBlock value: row value: column)]])
    ]

    withIndicesCollect: aBlock [
        ^self indicesCollect: [:row :column | aBlock value: (self at: row at: column) value: row value: column]
    ]

    with: other collect: aBlock [
        self extent = other extent ifFalse: [^InvalidSize signalOn: other].
        ^self withContents: (contents with: other asArray collect: aBlock)
    ]

    transposed [
        ^self species rows: numberOfColumns columns: numberOfRows tabulate: [:row :column | self at: column at: row]
    ]

    +* other [
        "The matrix product, with an Array2D or with a sequence that stands for a column."
        other isSequenceable ifTrue: [^(self +* (Array2D column: other)) asArray].
        numberOfColumns = other numberOfRows ifFalse: [^InvalidSize signalOn: other].
        ^self species rows: numberOfRows columns: other numberOfColumns tabulate: [:row :column |
            (1 to: numberOfColumns) inject: 0 into: [:sum :k | (self at: row at: k) * (other at: k at: column) + sum]]
    ]

    add: anObject [ ^self shouldNotImplement ]

    postCopy [ contents := contents copy ]

    = other [ ^self class == other class and: [self extent = other extent and: [contents = other asArray]] ]

    hash [ ^contents hash ]

    printOn: aStream [
        aStream nextPut: $(.
        (1 to: numberOfRows)
            do: [:row | (self atRow: row) do: [:each | aStream print: each; space]]
            separatedBy: [aStream nl].
        aStream nextPut: $)
    ]

    storeOn: aStream [
        aStream nextPut: $(; print: self class; nextPutAll: ' rows: '; print: numberOfRows.
        aStream nextPutAll: ' columns: '; print: numberOfColumns; nextPutAll: ' contents: '; store: contents.
        aStream nextPut: $)
    ]

    indexOfRow: row column: column [
        <category: 'private'>
        (row between: 1 and: numberOfRows) ifFalse: [^IndexOutOfRange signalOn: (1 to: numberOfRows) withIndex: row].
        (column between: 1 and: numberOfColumns)
            ifFalse: [^IndexOutOfRange signalOn: (1 to: numberOfColumns) withIndex: column].
        ^row - 1 * numberOfColumns + column
    ]

    withContents: anArray [
        <category: 'private'>
        ^self species rows: numberOfRows columns: numberOfColumns contents: anArray
    ]

    setRows: rows columns: columns contents: anArray [
        <category: 'private'>
        numberOfRows := rows.
        numberOfColumns := columns.
        contents := anArray
    ]
]
