Object subclass: KeyboardForwarder [
    | target |
    <comment: 'Given to a window as its delegate, it directs the keyboard to one view, or to the first field of a group.'>

    KeyboardForwarder class >> toView: aView [ ^self basicNew setTarget: aView ]

    KeyboardForwarder class >> to: aViewOrGroup [ ^self toView: aViewOrGroup ]

    requestFocus [ target requestFocus ]

    setTarget: anObject [
        <category: 'private'>
        target := anObject
    ]
]
