Object subclass: ClassBuilder [
    <comment: 'Defines a class, or changes the one that the program has defined under that name. Every dialect''s definition message ends here.'>
    <category: 'private'>

    ClassBuilder class >> define: name under: superclass shape: shape with: parts [
        "The parts are the instance variables, class variables, pools, category and class-instance variables.
         Any that is nil or missing stays as it is."
        | part class |
        part := [:index | index <= parts size ifTrue: [parts at: index]].
        class := superclass
            privateDefine: name
            variables: ((part value: 1) ifNotNil: [:names | self privateNamesIn: names])
            shape: shape
            in: Namespace current.
        (part value: 2) ifNotNil: [:names | self setClassVariablesOf: class to: (self privateNamesIn: names)].
        (part value: 3) ifNotNil: [:names | self setPoolsOf: class to: (self privateNamesIn: names)].
        (part value: 4) ifNotNil: [:category | class category: category].
        (part value: 5) ifNotNil: [:names | class class instanceVariableNames: names].
        ^class
    ]

    ClassBuilder class >> setClassVariablesOf: class to: names [
        | wanted |
        wanted := names collect: [:each | each asSymbol].
        class classPool privateKeys do: [:each | (wanted includes: each) ifFalse: [class removeClassVarName: each]].
        wanted do: [:each | class addClassVarName: each]
    ]

    ClassBuilder class >> setPoolsOf: class to: names [
        (names isEmpty and: [class privatePools isEmpty]) ifTrue: [^self].
        class privatePools: (names collect: [:each | class environment privateAsPool: each])
    ]
]
