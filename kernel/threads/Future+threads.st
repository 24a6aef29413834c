Future extend [
    privateForward: selector arguments: arguments [
        "A future stays on its thread. What settles it from elsewhere arrives as an ordinary object, as a result does."
        <category: 'private'>
        arguments size = 1 ifFalse: [^self privateAskOriginal: selector with: arguments].
        ^((Isolate of: self) send: selector to: self with: #() giving: arguments first) value
    ]
]
