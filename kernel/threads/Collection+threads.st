Collection extend [
    parallelCollect: aBlock [
        "Like #collect:, with aBlock evaluated on the workers."
        | results |
        results := ReadStream on: (ParallelLoop over: self collect: aBlock).
        ^self collect: [:each | results next]
    ]

    parallelSelect: aBlock [
        "Like #select:, with aBlock evaluated on the workers. The answer holds the receiver's own elements."
        | verdicts |
        verdicts := ReadStream on: (ParallelLoop over: self collect: aBlock).
        ^self select: [:each | verdicts next]
    ]

    parallelDo: aBlock [
        "Evaluate aBlock for each element, on the workers and in no particular order. Answer when all are done."
        ParallelLoop over: self collect: [:each | aBlock value: each. nil]
    ]
]
