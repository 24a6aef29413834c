LabelledView subclass: CheckBox [
    | action |
    <alias: #CheckToggle>
    <alias: #Toggle>
    <comment: 'Shows and changes a model that holds a Boolean. Its action gets the new state when the user changes it.'>

    initialize [
        super initialize.
        self model: false asValue
    ]

    action: aBlock [ action := aBlock ]

    isOn [ ^model value == true ]

    turnOn [ model value: true ]

    turnOff [ model value: false ]

    toggle [
        model value: self isOn not.
        action ifNotNil: [action cull: self isOn]
    ]

    modelChanged [
        <category: 'private'>
        self invalidate
    ]

    kind [
        <category: 'private'>
        ^#checkBox
    ]

    describeOn: state [
        <category: 'private'>
        super describeOn: state.
        state at: #on put: self isOn
    ]

    handle: event with: arguments [
        <category: 'private'>
        (event == #set and: [arguments first == self isOn not]) ifTrue: [self toggle]
    ]
]
