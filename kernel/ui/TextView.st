EditField subclass: TextView [
    <alias: #EditTextView>
    <comment: 'Several lines of text. Return starts a new line, so it is leaving the view that accepts them.'>

    numberOfLines: count [ self option: #lines put: count ]

    kind [
        <category: 'private'>
        ^#text
    ]

    describeOn: state [
        <category: 'private'>
        super describeOn: state.
        state at: #lines put: ((self option: #lines) ifNil: [6])
    ]
]
