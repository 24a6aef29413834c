Object subclass: SharedHeap [
    <category: 'Kernel-Sharing'>
    <comment: 'The memory in which shared objects live. Send me messages to learn how full it is, or to set its limit. All sizes are in bytes.'>

    SharedHeap class >> new [ ^self shouldNotImplement ]

    SharedHeap class >> limit [
        <primitive: 'sharedHeap.limit'>
    ]

    SharedHeap class >> limit: bytes [
        "Once anything has been shared or offloaded, the limit cannot be raised above what it was then."
        <primitive: 'sharedHeap.setLimit'>
        bytes isInteger ifFalse: [^WrongClass signalOn: bytes mustBe: Integer].
        ^ArgumentOutOfRange signalOn: bytes mustBeBetween: (1 bitShift: 20) and: (1 bitShift: 32)
    ]

    SharedHeap class >> bytesUsed [
        "Garbage included."
        <primitive: 'sharedHeap.used'>
    ]

    SharedHeap class >> bytesLive [
        "What the last collection kept."
        <primitive: 'sharedHeap.live'>
    ]

    SharedHeap class >> collectionCount [
        <primitive: 'sharedHeap.collections'>
    ]

    SharedHeap class >> collectGarbage [
        "Collections happen by themselves; this one happens now."
        <primitive: 'sharedHeap.collect'>
    ]

    SharedHeap class >> verify [
        "Collect, check every record, and answer an Array of the faults found. For testing Skein itself."
        <primitive: 'sharedHeap.verify'>
        ^self error: 'only the main thread can verify the shared heap'
    ]
]
