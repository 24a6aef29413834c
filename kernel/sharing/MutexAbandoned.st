Error subclass: MutexAbandoned [
    <category: 'Kernel-Sharing'>
    <comment: 'A worker died while one of its processes held a Mutex, so what that guards may be half changed. I am signalled inside the critical section, before its block: a handler may repair the damage and resume.'>

    isResumable [ ^true ]
]
