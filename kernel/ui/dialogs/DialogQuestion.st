Object subclass: DialogQuestion [
    | message title label initial ok abort |
    <comment: 'One of the common dialogs. It is asked in a DialogBox, or on the terminal if there is one and no page is connected. A subclass defines askIn:or: and askOnTerminalOr:, whose blocks stand for cancelling.'>

    DialogQuestion class >> message: text title: title [ ^self new setMessage: text title: title ]

    initial: anObject [ initial := anObject ]

    ok: aString [ ok := aString ]

    abort: aString [ abort := aString ]

    ask [ ^self askOr: [nil] ]

    askOr: cancelBlock [
        Screen asksOnTerminal ifTrue: [^self askOnTerminalOr: cancelBlock].
        ^self askIn: (DialogBox new label: title; addTextLabel: label; yourself) or: cancelBlock
    ]

    accepts: box [
        <category: 'private'>
        box addAbortButtonLabelled: abort; addOkButtonLabelled: ok; open.
        ^box accepted
    ]

    setMessage: text title: aString [
        <category: 'private'>
        label := text.
        message := text displayString.
        title := aString.
        ok := 'OK'.
        abort := 'Cancel'
    ]
]
