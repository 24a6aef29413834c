Mutex subclass: RecursionLock [
    <comment: 'The name of Mutex in GNU Smalltalk and Smalltalk/X.'>
    <category: 'Processes'>
]
