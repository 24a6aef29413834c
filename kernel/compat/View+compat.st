View extend [
    delegate: aKeyboardForwarder [ aKeyboardForwarder requestFocus ]

    "Smalltalk/X programs send these for looks and tuning that are the browser's business here."

    level: anInteger [ ]

    borderWidth: pixels [ ]

    font: aFont [ ]

    activeBackgroundColor: aColor [ ]

    resize [ ]

    autoScroll: aBoolean [ ]

    hasConstantHeight: aBoolean [ ]
]
