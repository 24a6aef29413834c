Error subclass: WorkerLost [
    <category: 'Threads'>
    <comment: 'The worker thread that had the work has died: it ran out of memory, crashed or was killed. The work may have been done in part. The pool replaces the worker, so the work can be offloaded again.'>

    defaultDescription [ ^'a worker has been lost' ]
]
