AlternativeObjectProxy subclass: NullProxy [
    <comment: 'Has its object stored in the ordinary way. Registered for a class, it undoes the proxy of a superclass.'>
    <category: 'Storage'>
]
