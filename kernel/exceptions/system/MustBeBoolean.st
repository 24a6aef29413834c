WrongClass subclass: MustBeBoolean [
    <comment: 'A loop or a conditional got something other than true or false.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>
    <alias: #NonBooleanReceiver>

    MustBeBoolean class >> signalOn: anObject [
        ^self signalOn: anObject mustBe: Boolean
    ]

    isResumable [ ^true ]
]
