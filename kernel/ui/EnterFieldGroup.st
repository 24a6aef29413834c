Object subclass: EnterFieldGroup [
    | fields leaveAction wraps |
    <comment: 'EditFields through which Return and the cursor keys step. Return in the last one evaluates the leave action.'>

    initialize [
        fields := OrderedCollection new.
        wraps := false
    ]

    fields [ ^fields copy ]

    add: aField [
        aField setGroup: self.
        ^fields add: aField
    ]

    remove: aField [
        fields remove: aField.
        aField setGroup: nil
    ]

    leaveAction: aBlock [ leaveAction := aBlock ]

    wrap: aBoolean [ wraps := aBoolean ]

    requestFocus [ fields ifNotEmpty: [self makeActive: fields first] ]

    makeActive: aField [ aField requestFocus ]

    leave: aField by: key [
        <category: 'private'>
        | usable index |
        usable := fields select: [:each | each == aField or: [each enabled and: [each shown]]].
        index := (usable identityIndexOf: aField) + ((#(#CursorUp #Previous) includes: key) ifTrue: [-1] ifFalse: [1]).
        (wraps or: [index between: 1 and: usable size]) ifTrue: [^self makeActive: (usable atWrap: index)].
        (key == #Return and: [leaveAction notNil]) ifTrue: [leaveAction value]
    ]
]
