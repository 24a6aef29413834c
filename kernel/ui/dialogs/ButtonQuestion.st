DialogQuestion subclass: ButtonQuestion [
    | labels default |
    <comment: 'Answers the index of the button that is pressed.'>

    labels: strings default: indexOrNil [
        labels := strings asArray collect: [:each | each displayString].
        default := indexOrNil ifNil: [0]
    ]

    askIn: box or: cancelBlock [
        | answer |
        labels doWithIndex: [:label :index |
            (box addButton: (Button label: label action: [answer := index. box close]))
                isReturnButton: index = default].
        box open.
        ^answer ifNil: [cancelBlock value]
    ]

    askOnTerminalOr: cancelBlock [
        "The beginning of a label is enough, and an empty line takes the default."
        | prompt |
        labels size = 1 ifTrue: [Screen tell: message. ^1].
        prompt := '%1 (%2)%3 ' % {
            message.
            labels reverse joinUsing: '/'.
            default = 0 ifTrue: [''] ifFalse: [' [' , (labels at: default) , ']']}.
        [| line fitting |
        line := ((Screen ask: prompt secretly: false) ifNil: [^cancelBlock value]) trimSeparators.
        (line isEmpty and: [default > 0]) ifTrue: [^default].
        fitting := labels keys select: [:index | (labels at: index) sameAs: line].
        fitting ifEmpty: [fitting := labels keys select: [:index | ((labels at: index) take: line size) sameAs: line]].
        fitting size = 1 ifTrue: [^fitting first]] repeat
    ]
]
