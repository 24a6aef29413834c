"What Pharo, Squeak and Smalltalk/X ask of classes and of Smalltalk."

Behavior extend [
    methodDict [ ^self methodDictionary ]
    allMethods [ ^self getMethods values ]
    localMethods [ ^self methodDictionary values ]
    localSelectors [ ^self selectors ]
    methodNamed: selector [ ^self >> selector ]
    methodsDo: aBlock [ self methodDictionary do: aBlock ]
    selectorsDo: aBlock [ self privateSelectors do: aBlock ]
    implements: selector [ ^self includesSelector: selector ]
    isSubclassOf: aClass [ ^self inheritsFrom: aClass ]
    hasSubclasses [ ^self privateSubclasses notEmpty ]
    instanceSide [ ^self asClass ]
    classSide [ ^self asMetaclass ]
    theNonMetaClass [ ^self asClass ]
    theNonMetaclass [ ^self asClass ]
    theMetaClass [ ^self asMetaclass ]
    theMetaclass [ ^self asMetaclass ]
    isInstanceSide [ ^self isMetaclass not ]
    isClassSide [ ^self isMetaclass ]
    isAbstract [ ^false ]
    slotNames [ ^self instVarNames ]
    instanceVariableNames [ ^self instVarNames ]
    protocolNames [ ^(self localMethods collect: [:each | each protocol]) asSet asArray ]
    selectorsInProtocol: name [ ^self selectorsInCategory: name ]
    instVarIndexFor: name [ ^self indexOfInstVar: name ifAbsent: [0] ]
    hasInstVarNamed: name [ ^(self instVarIndexFor: name) > 0 ]
    addInstVarNamed: name [ self addInstVarName: name ]
    removeInstVarNamed: name [ self removeInstVarName: name ]
    addClassVarNamed: name [ self addClassVarName: name ]
    removeClassVarNamed: name [ self removeClassVarName: name ]
    classVarNamed: name [ ^self classPool at: name ]
    classVarNamed: name put: anObject [ ^self classPool at: name put: anObject ]
    classVarAt: name [ ^self classVarNamed: name ]
    classVarAt: name put: anObject [ ^self classVarNamed: name put: anObject ]
    compileSilently: code [ ^self compile: code ]
    compileSilently: code classified: category [ ^self compile: code classified: category ]
    adoptInstance: anObject [ anObject changeClassTo: self ]
    newFrom: anObject [ ^self basicNew copyFrom: anObject ]

    allSubInstances [
        ^self withAllSubclasses inject: #() into: [:all :each | all , each allInstances]
    ]
]

SystemDictionary extend [
    globals [ ^self ]
    image [ ^self ]
    compiler [ ^Compiler ]
    classNamed: name [ ^self classAt: name ifAbsent: [nil] ]
    hasClassNamed: name [ ^self includesClassNamed: name ]
    removeClass: aClass [ aClass removeFromSystem ]
    commandLineArguments [ ^self arguments ]
    removeClassNamed: name [ (self classNamed: name) ifNotNil: [:class | class removeFromSystem] ]
    exit [ self quit ]
    exit: status [ self quit: status ]
    exitSuccess [ self quit: 0 ]
    exitFailure [ self quit: 1 ]

    allClasses [
        | classes |
        classes := OrderedCollection new.
        self allClassesDo: [:each | classes add: each].
        ^classes
    ]
]

Symbol extend [
    asClass [ ^Smalltalk classAt: self ]
]
