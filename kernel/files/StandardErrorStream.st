FileStream subclass: StandardErrorStream [
    <comment: 'The class of stderr.'>
    <category: 'Files'>
    <global: #stderr>
    <global: #Stderr>

    cr [ self nl ]
]
