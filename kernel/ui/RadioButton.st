CheckBox subclass: RadioButton [
    | group |
    <comment: 'One of several choices for a value model: it is on while the model holds its value.'>

    RadioButton class >> label: aString on: aValueModel value: choice [
        ^(self label: aString) on: aValueModel value: choice; yourself
    ]

    on: aValueModel value: choice [
        group := aValueModel identityHash.
        self model: ((PluggableAdaptor on: aValueModel) selectValue: choice)
    ]

    kind [
        <category: 'private'>
        ^#radioButton
    ]

    describeOn: state [
        <category: 'private'>
        super describeOn: state.
        state at: #group put: group
    ]
]
