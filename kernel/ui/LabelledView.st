View subclass: LabelledView [
    | label |
    <comment: 'A view that shows a text, which may be the displayString of any object.'>

    label [ ^label ]

    label: anObject [
        label := anObject.
        self invalidate
    ]

    describeOn: state [
        <category: 'private'>
        super describeOn: state.
        state at: #label put: (label ifNil: ['']) displayString
    ]
]
