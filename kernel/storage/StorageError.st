Error subclass: StorageError [
    <comment: 'An object cannot be stored, or stored data cannot be read: it is damaged, too new, or needs a class that is missing.'>
    <category: 'Storage'>
]
