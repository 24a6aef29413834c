Object subclass: Stdio [
    <comment: 'Pharo''s way to the standard streams.'>

    Stdio class >> stdin [ ^stdin ]
    Stdio class >> stdout [ ^stdout ]
    Stdio class >> stderr [ ^stderr ]
]
