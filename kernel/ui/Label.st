LabelledView subclass: Label [
    | adjust labelMessage |
    <comment: 'A text. With a model it shows the value of that.'>

    adjust: aSymbol [
        "#left, #center or #right."
        adjust := aSymbol.
        self invalidate
    ]

    layout: aSymbol [ self adjust: aSymbol ]

    labelChannel: aValueModel [ self model: aValueModel ]

    labelMessage: selector [
        "What to ask the model, instead of #value."
        labelMessage := selector.
        model ifNotNil: [self modelChanged]
    ]

    modelChanged [
        <category: 'private'>
        | selector |
        selector := labelMessage ifNil: [#value].
        (model respondsTo: selector) ifTrue: [self label: (model perform: selector)]
    ]

    kind [
        <category: 'private'>
        ^#label
    ]

    describeOn: state [
        <category: 'private'>
        super describeOn: state.
        state at: #adjust put: adjust
    ]
]
