"no stress optimize: it would compile much of the kernel for work that the primitives do"
"options: --log-level warn"
"stderr: divide a number by zero"
| listener near far server connect writer sent ended |
listener := ServerSocket port: 0.
near := Socket connectTo: '127.0.0.1' port: listener port.
far := listener accept.
{far remoteAddress. far remotePort = near localPort} printNl. "=> ('127.0.0.1' true )"

"A character that is split across packets"
[#[226 130 172 240 159 152 128 13 10] do: [:byte | near nextPutByte: byte; flush. 1 milliSeconds wait]] fork.
{far next. far nextLine} printNl. "=> ($€ '😀' )"

"A read that is terminated, or times out, takes nothing"
near nextPutAll: 'one'.
far readWait.
([far nextLine] fork) in: [:reader | Processor yield. reader terminate].
([far timeout: 5 milliSeconds; next: 4] on: TimedOut do: [:error | #late]) printNl. "=> #late"
near nextPutAll: '--two'; nextPutLong: 7.
{far timeout: nil; upToAll: '--'. far next: 3. far nextLong} printNl. "=> ('one' 'two' 7 )"

"A writer waits for its reader"
sent := 0.
writer := [500 timesRepeat: [near nextPutAll: (ByteArray new: 65536). sent := sent + 1]. near closeOutput] future.
50 milliSeconds wait.
(sent < 500) printNl. "=> true"
far binary upToEnd size printNl. "=> 32768000"

"Half closed"
far nextPutAll: 'still open'; close.
{near upToEnd. near atEnd} printNl. "=> ('still open' true )"
near close.

"Refusals"
([ServerSocket port: listener port] on: NetworkError do: [:error | error messageText copyAfterLast: $:]) printNl.
"=> ' address already in use'"
acceptor := [listener accept] future.
Processor yield.
listener close.
acceptor value printNl. "=> nil"
([Socket connectTo: '127.0.0.1' port: listener port] on: NetworkError do: [:error | error messageText copyAfterLast: $:]) printNl.
"=> ' connection refused'"

"A server: limits, and a failure that ends only its connection"
ended := Semaphore new.
server := TcpServer onConnection: [:socket |
    [socket linesDo: [:line |
        line = 'wait' ifTrue: [socket nextPutLine: 'waiting'. Semaphore new wait].
        socket nextPutLine: (60 / line asInteger) printString]] ensure: [ended signal]].
server maxLineLength: 8; maxConnections: 2; listenOn: 0.
connect := [Socket connectTo: '127.0.0.1' port: server port].
(connect value nextPutLine: '2'; nextPutLine: '0'; closeAfter: [:socket | socket lines]) printNl. "=> ('30' )"
(connect value nextPutLine: '123456789'; closeAfter: [:socket | socket lines]) printNl. "=> ()"
[server connectionCount > 0] whileTrue: [1 milliSeconds wait].
20 milliSeconds wait.
near := connect value.
far := connect value.
{near nextPutLine: '3'; nextLine. far nextPutLine: 'wait'; nextLine. connect value nextLine} printNl. "=> ('20' 'waiting' nil )"

"Stopping ends the idle connection at once, and the stuck one at the deadline"
server stopWithin: 50 milliSeconds.
{near atEnd. far atEnd. ended excessSignals. server isListening} printNl. "=> (true true 4 false )"
