Array subclass: HostEntries [
    <comment: 'The keys and values of a dictionary, in turns, on their way to the host.'>
    <category: 'private'>
]
