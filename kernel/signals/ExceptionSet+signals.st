ExceptionSet extend [
    accepts: aSignalOrClass [
        ^selectors anySatisfy: [:each | each accepts: aSignalOrClass]
    ]

    handle: handler do: aBlock [
        ^aBlock on: self do: handler
    ]

    catch: aBlock [
        ^self handle: [:exception | true] do: [aBlock value. false]
    ]

    ignoreIn: aBlock [
        ^self handle: [:exception | exception resumeUnchecked: nil] do: aBlock
    ]
]
