FileStream subclass: StandardErrorStream [
    <comment: 'The class of stderr.'>
    <global: #stderr>

    cr [ self nl ]
]
