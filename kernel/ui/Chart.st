LabelledView subclass: Chart [
    | series unit caption |
    <comment: 'Lines over time, the newest values on the right, on a scale from zero that fits them.'>

    series: associations [
        "From the name of each line to its numbers."
        series := associations asArray collect: [:each | {each key displayString. each value asArray}].
        self invalidate
    ]

    unit: aString [
        unit := aString.
        self invalidate
    ]

    caption: aString [
        caption := aString.
        self invalidate
    ]

    kind [
        <category: 'private'>
        ^#chart
    ]

    describeOn: state [
        <category: 'private'>
        super describeOn: state.
        state at: #series put: (series ifNil: [#()]); at: #unit put: unit; at: #caption put: caption
    ]
]
