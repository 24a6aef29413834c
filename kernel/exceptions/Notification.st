Exception subclass: Notification [
    <comment: 'News for whoever cares to handle it. If nobody does, #signal answers nil.'>
    <category: 'Kernel-Exceptions'>

    defaultAction [ ^nil ]
    defaultDescription [ ^'An exceptional condition has occurred, but it is not to be considered an error.' ]
]
