Behavior subclass: ClassDescription [
    <comment: 'What classes and metaclasses have in common: a comment, a category, and methods sorted into categories.'>
    <category: 'Kernel-Classes'>
]
