Float extend [
    sqrt [
        <primitive: 'float.sqrt'>
    ]

    exp [
        <primitive: 'float.exp'>
    ]

    ln [
        <primitive: 'float.ln'>
    ]

    log [
        <primitive: 'float.log10'>
    ]

    log2 [
        <primitive: 'float.log2'>
    ]

    sin [
        <primitive: 'float.sin'>
    ]

    cos [
        <primitive: 'float.cos'>
    ]

    tan [
        <primitive: 'float.tan'>
    ]

    arcSin [
        <primitive: 'float.arcSin'>
    ]

    arcCos [
        <primitive: 'float.arcCos'>
    ]

    arcTan [
        <primitive: 'float.arcTan'>
    ]

    sinh [
        <primitive: 'float.sinh'>
    ]

    cosh [
        <primitive: 'float.cosh'>
    ]

    tanh [
        <primitive: 'float.tanh'>
    ]

    arcSinh [
        <primitive: 'float.arcSinh'>
    ]

    arcCosh [
        <primitive: 'float.arcCosh'>
    ]

    arcTanh [
        <primitive: 'float.arcTanh'>
    ]

    raisedToInteger: anInteger [
        anInteger isInteger ifFalse: [^WrongClass signalOn: anInteger mustBe: Integer].
        (self = 0 and: [anInteger < 0]) ifTrue: [^1 zeroDivide].
        ^self privateRaisedTo: anInteger
    ]

    privateRaisedTo: aNumber [
        <primitive: 'float.power'>
        <category: 'private'>
    ]

    privateArcTan: aFloat [
        <primitive: 'float.arcTan2'>
        <category: 'private'>
    ]
]
