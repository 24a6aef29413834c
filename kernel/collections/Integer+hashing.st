Integer extend [
    mixHash: anInteger [
        "Combines two hashes into one in which order matters, as in: x hash mixHash: y hash."
        <primitive: 'hash.mix'>
        ^self \\ 1073741789 mixHash: anInteger \\ 1073741789
    ]
]
