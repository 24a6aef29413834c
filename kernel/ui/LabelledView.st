View subclass: LabelledView [
    | label |
    <comment: 'A view that shows a text, which is a Text or the displayString of any object.'>

    label [ ^label ]

    label: anObject [
        label := anObject.
        self invalidate
    ]

    describeOn: state [
        <category: 'private'>
        super describeOn: state.
        state at: #label put: (self describeText: label)
    ]
]
