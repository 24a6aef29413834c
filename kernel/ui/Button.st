LabelledView subclass: Button [
    | action isDefault |
    <comment: 'Evaluates its action when it is pressed.'>

    Button class >> label: aString action: aBlock [ ^(self label: aString) action: aBlock; yourself ]

    Button class >> label: aString action: aBlock in: aView [ ^aView add: (self label: aString action: aBlock) ]

    action [ ^action ]

    action: aBlock [ action := aBlock ]

    press [ (isEnabled and: [action notNil]) ifTrue: [action value] ]

    isReturnButton [ ^isDefault == true ]

    isReturnButton: aBoolean [
        "Whether Return in a dialog presses this button."
        isDefault := aBoolean.
        self invalidate
    ]

    kind [
        <category: 'private'>
        ^#button
    ]

    describeOn: state [
        <category: 'private'>
        super describeOn: state.
        state at: #default put: self isReturnButton
    ]

    handle: event with: arguments [
        <category: 'private'>
        event == #press ifTrue: [self press]
    ]
]
