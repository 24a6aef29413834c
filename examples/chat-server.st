"A chat room that terminals reach over TCP and browsers over a WebSocket.

     skein examples/chat-server.st [-- TCP_PORT HTTP_PORT]

 Then run `nc 127.0.0.1 7000`, or open http://127.0.0.1:8000. The first line that you send is your name."

Object subclass: Room [
    | outboxes |
    <comment: 'An actor. Each guest has an outbox, so that one who reads slowly holds nobody up.'>

    initialize [ outboxes := IdentitySet new ]

    enter: name outbox: aQueue [
        outboxes add: aQueue.
        self announce: name , ' has joined'
    ]

    leave: name outbox: aQueue [
        outboxes remove: aQueue.
        aQueue close.
        self announce: name , ' has left'
    ]

    announce: line [
        "A guest who is too far behind misses lines."
        outboxes do: [:each | each size < 1000 ifTrue: [each nextPut: line]]
    ]
]

Object subclass: Guest [
    Guest class >> join: room reading: readBlock writing: writeBlock [
        "Chat until readBlock answers nil."
        | name outbox writer line |
        name := readBlock value ifNil: [^self].
        outbox := SharedQueue new.
        writer := [[outbox do: writeBlock] on: NetworkError do: [:error | nil]] fork.
        [room enter: name outbox: outbox.
        [(line := readBlock value) isNil] whileFalse: [(room announce: name , ': ' , line) value]]
            ensure: [room leave: name outbox: outbox. writer terminate]
    ]
]

| ports room terminals web |
ports := (Smalltalk arguments isEmpty ifTrue: [#('7000' '8000')] ifFalse: [Smalltalk arguments]) collect: [:each | each asInteger].
room := Room new asActor.

terminals := TcpServer onConnection: [:socket |
    Guest join: room reading: [socket nextLine] writing: [:line | socket nextPutLine: line]].
terminals maxLineLength: 4096; listenOn: ports first.

web := HttpServer new.
web webSocket: '/chat' do: [:socket |
    Guest join: room
        reading: [socket next ifNotNil: [:message | message asString]]
        writing: [:line | socket nextPut: line]].
web get: '/' do: [HttpResponse html: '<!doctype html><meta charset="utf-8"><title>Chat</title>
<pre id="log" role="log"></pre>
<form id="form"><input id="line" aria-label="Message" placeholder="Your name, then your messages" size="50" autofocus></form>
<script>
  const socket = new WebSocket(`ws://${location.host}/chat`);
  socket.onmessage = (event) => log.append(`${event.data}\n`);
  form.onsubmit = () => { socket.send(line.value); line.value = ""; return false; };
</script>'].
web maxMessageSize: 4096; listenOn: ports last.

('Chatting on TCP port %1 and at %2' % {terminals port. web url}) displayNl
