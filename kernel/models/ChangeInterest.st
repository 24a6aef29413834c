Object subclass: ChangeInterest [
    | client action |
    <comment: 'The dependent behind onChangeSend:to: and onChangeEvaluate:.'>

    ChangeInterest class >> for: anObject action: aBlock [ ^self basicNew setClient: anObject action: aBlock ]

    client [ ^client ]

    update: aspect [ action cull: aspect ]

    setClient: anObject action: aBlock [
        <category: 'private'>
        client := anObject.
        action := aBlock
    ]
]
