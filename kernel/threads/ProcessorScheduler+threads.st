ProcessorScheduler extend [
    isolateId [
        "0 on the main thread, and from 1 up on workers."
        <primitive: 'isolate.id'>
    ]
]
