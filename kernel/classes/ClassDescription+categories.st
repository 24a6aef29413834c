ClassDescription extend [
    compile: code classified: category [
        ^self privateClassify: (self compile: code) under: category
    ]

    compile: code classified: category ifError: aBlock [
        ^self privateClassify: (self compile: code ifError: aBlock) under: category
    ]

    compile: code classified: category notifying: requestor [
        ^self privateClassify: (self compile: code notifying: requestor) under: category
    ]

    classify: selector under: category [
        self >> selector methodCategory: category
    ]

    whichCategoryIncludesSelector: selector [
        ^(self compiledMethodAt: selector ifAbsent: [^nil]) methodCategory
    ]

    selectorsInCategory: category [
        ^self privateSelectorsWhere: [:each | each methodCategory = category asString]
    ]

    removeCategory: category [
        (self selectorsInCategory: category) do: [:each | self removeSelector: each]
    ]

    copy: selector from: aClass [
        ^self addSelector: selector withMethod: aClass >> selector
    ]

    copy: selector from: aClass classified: category [
        ^self privateClassify: (self copy: selector from: aClass) under: category
    ]

    copyAll: selectors from: aClass [
        selectors do: [:each | self copy: each from: aClass]
    ]

    copyAll: selectors from: aClass classified: category [
        selectors do: [:each | self copy: each from: aClass classified: category]
    ]

    copyAllCategoriesFrom: aClass [
        self copyAll: aClass selectors from: aClass
    ]

    copyCategory: category from: aClass [
        self copyAll: (aClass selectorsInCategory: category) from: aClass
    ]

    copyCategory: category from: aClass classified: newCategory [
        self copyAll: (aClass selectorsInCategory: category) from: aClass classified: newCategory
    ]

    privateClassify: result under: category [
        <category: 'private'>
        result isMethod ifTrue: [result methodCategory: category].
        ^result
    ]
]
