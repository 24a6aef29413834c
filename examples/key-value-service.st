"A key-value store over HTTP. Its keys are spread over supervised actors, each of which keeps a file.

     skein examples/key-value-service.st [-- PORT DIRECTORY]

     curl -X PUT -d '{""name"": ""Ada""}' http://127.0.0.1:8000/keys/user
     curl http://127.0.0.1:8000/keys/user
     curl -X POST http://127.0.0.1:8000/keys/visits/increment

 Incrementing what is no number crashes a shard. The client gets a 500, and the supervisor starts the shard again from
 its file."

Object subclass: Shard [
    | file entries |

    Shard class >> on: aFile [ ^self new load: aFile ]

    load: aFile [
        file := aFile.
        entries := file exists ifTrue: [Json parseFile: file] ifFalse: [Dictionary new]
    ]

    keys [ ^entries keys asArray ]

    fetch: key [ ^entries at: key ifPresent: [:value | HttpResponse json: value] ]

    at: key put: value [
        entries at: key put: value.
        self save.
        ^value
    ]

    increment: key [ ^self at: key put: (entries at: key ifAbsent: [0]) + 1 ]

    remove: key [
        entries removeKey: key ifAbsent: [^false].
        self save.
        ^true
    ]

    save [ file contents: entries asJson ]
]

| port directory supervisor shards shardFor server |
port := (Smalltalk arguments at: 1 ifAbsent: ['8000']) asInteger.
directory := (Smalltalk arguments at: 2 ifAbsent: ['key-value-data']) asFile createDirectories.

supervisor := Supervisor oneForOne maxRestarts: 100 within: 1 seconds.
shards := (1 to: 4) collect: [:number |
    supervisor add: 'shard ' , number printString start: [Shard on: directory / ('shard-%1.json' % {number})]].
shardFor := [:key | shards at: (key inject: 0 into: [:sum :each | sum + each value]) \\ shards size + 1].

server := HttpServer new.
server use: [:request :next |
    | response |
    response := next value: request.
    Logger info: request printString fields: {#status -> response status}.
    response].
server get: '/keys' do: [(Future all: (shards collect: [:each | each keys])) value join sorted].
server get: '/keys/:key' do: [:request |
    ((shardFor value: (request at: #key)) fetch: (request at: #key)) value ifNil: [HttpResponse notFound]].
server put: '/keys/:key' do: [:request |
    HttpResponse json: ((shardFor value: (request at: #key)) at: (request at: #key) put: request json) value].
server post: '/keys/:key/increment' do: [:request | (shardFor value: (request at: #key)) increment: (request at: #key)].
server delete: '/keys/:key' do: [:request |
    ((shardFor value: (request at: #key)) remove: (request at: #key)) value ifFalse: [HttpResponse notFound]].
server metricsAt: '/metrics'.
server listenOn: port.

('Storing in %1, at %2/keys' % {directory. server url}) displayNl
