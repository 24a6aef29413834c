"The server under load. With the argument 'busy', a background process never yields."
| server |
server := HttpServer new.
server get: '/hello' do: ['Hello, world!'].
server get: '/connections' do: [server connectionCount].
server get: '/memory' do: [Smalltalk garbageCollect. Metrics text].
server listenOn: 0.
(Smalltalk arguments includes: 'busy')
    ifTrue: [[[true] whileTrue] newProcess priority: Processor userBackgroundPriority; beDaemon; resume].
server url displayNl
