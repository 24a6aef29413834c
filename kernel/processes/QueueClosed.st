Error subclass: QueueClosed [
    <comment: 'An element was put into a closed SharedQueue, or asked of one that is closed and empty.'>
    <category: 'Processes'>

    defaultDescription [ ^'the queue is closed' ]
]
