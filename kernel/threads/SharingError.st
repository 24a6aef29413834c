Error subclass: SharingError [
    <category: 'Threads'>
    <comment: 'Code has tried to change a read-only copy of an object that lives on another thread, or to take to another thread something that cannot go there.'>

    defaultDescription [ ^'an object cannot be used in this way across threads' ]
]
