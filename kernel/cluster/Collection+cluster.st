Collection extend [
    clusterCollect: aBlock [
        "Like #collect:, with the elements spread over the cluster's workers."
        ^self privateClusterCollect: aBlock sendingEach: [:job | job offloadToCluster]
    ]

    clusterCollectRepeatable: aBlock [
        "Like #clusterCollect:, for work that is safe to repeat when a machine is lost."
        ^self privateClusterCollect: aBlock sendingEach: [:job | job offloadToClusterRepeatable]
    ]

    privateClusterCollect: aBlock sendingEach: sendBlock [
        "Nobody knows how many workers there are, so there are enough jobs for many, and each takes one when it is free."
        <category: 'private'>
        | elements count futures results |
        elements := self asArray.
        count := elements size min: 64.
        futures := OrderedCollection new.
        [
            1 to: count do: [:index | | part |
                part := elements copyFrom: index - 1 * elements size // count + 1 to: index * elements size // count.
                futures add: (sendBlock value: (Array privateJobCollecting: part with: aBlock))].
            results := (Array join: (Future all: futures) value) readStream
        ] ifCurtailed: [futures reverseDo: [:each | each cancel; failure]].
        ^self collect: [:each | results next]
    ]

    Collection class >> privateJobCollecting: anArray with: aBlock [
        "A block holds its method's receiver, and so this one is not made by the whole collection."
        <category: 'private'>
        ^[anArray collect: aBlock]
    ]
]
