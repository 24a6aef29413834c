Object subclass: PackageLoader [
    <comment: 'Lets GNU Smalltalk programs ask for their packages. Those that Skein has are part of its kernel, so there is nothing to load.'>
    <category: 'Kernel-Loading'>

    PackageLoader class >> canLoad: name [
        ^#('Kernel' 'SUnit' 'Sockets' 'TCP' 'Regex' 'ObjectDumper') includes: name asString
    ]

    PackageLoader class >> fileInPackage: name [
        (self canLoad: name)
            ifFalse: [^self error: 'there is no package ' , name , ': load its source with FileStream fileIn:']
    ]

    PackageLoader class >> fileInPackages: names [
        names do: [:each | self fileInPackage: each]
    ]
]
