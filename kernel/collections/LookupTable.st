Dictionary subclass: LookupTable [
    <comment: 'A Dictionary under the name that GNU Smalltalk gives to one without Associations. Here the two behave alike.'>
]
