"no stress: the work is in primitives and in waiting, which the other programs put under stress"
"options: --log-level silent"
| server other url client refusal gate socket small pending |
refusal := [:block | (block on: Error do: [:error | error class name , ': ' , (error messageText copyReplaceAll: url with: '~')]) displayNl].
gate := Semaphore new.
other := HttpServer new.
other any: '/who' do: [:request | {request method. request headerAt: 'authorization'. request body}].
other listenOn: 0.
server := HttpServer new.
server any: '/who' do: [:request | {request method. request headerAt: 'authorization'. request at: #x ifAbsent: [request body]}].
server any: '/move/:status' do: [:request | (HttpResponse redirectTo: (request at: #to)) status: (request at: #status) asInteger].
server get: '/loop' do: [HttpResponse redirectTo: '/loop'].
server get: '/hang' do: [[Semaphore new wait] ensure: [gate signal]].
server get: '/drip' do: [HttpResponse stream: [:out | out nextPutLine: 'one'. gate wait. out nextPutLine: 'two']].
server get: '/short' do: [HttpResponse new stream: [:out | out nextPutAll: 'abc'; flush] size: 9].
server get: '/stop' do: [server stop. 'stopping'].
server webSocket: '/twice' do: [:peer | peer do: [:message | peer nextPut: message , message]].
server listenOn: 0.
url := server url.

"Bodies"
(HttpClient post: url , '/who' body: 'é') json printNl. "=> ('POST' nil 'é' )"
(HttpClient put: url , '/who' json: {#x -> 2}) json printNl. "=> ('PUT' nil 2 )"
(HttpClient post: url , '/who' form: {#x -> 'a&b'}) json printNl. "=> ('POST' nil 'a&b' )"
(HttpClient get: url , '/none') printNl. "=> HttpResponse 404 Not Found"
(HttpClient get: url , '/drip' do: [:body | {body nextLine. gate signal. body nextLine} copyWithout: gate]) printNl. "=> ('one' 'two' )"

"Redirections keep credentials from other origins"
client := HttpClient new headerAt: 'Authorization' put: 'key'.
(client post: url , '/move/303?to=/who' body: 'b') json printNl. "=> ('GET' 'key' '' )"
(client post: url , '/move/307?to=' , other url , '/who' body: 'b') json printNl. "=> ('POST' nil 'b' )"
((client maxRedirects: 0) get: url , '/loop') status printNl. "=> 303"

"Refusals"
refusal value: [HttpClient get: url , '/loop']. "=> NetworkError: more than 10 redirections; see #maxRedirects:"
refusal value: [HttpClient get: 'file:///etc/passwd']. "=> NetworkError: 'file:///etc/passwd' is no http:// or https:// address"
refusal value: [(HttpClient new maxBodySize: 3) get: url , '/who'].
"=> LimitExceeded: the response from ~/who is larger than 3 bytes; see #maxBodySize:"
refusal value: [HttpClient get: url , '/short']. "=> NetworkError: could not read from the response from ~/short: aborted"
refusal value: [(HttpClient new timeout: 500 milliSeconds) get: url , '/hang']. "=> TimedOut: ~/hang took over 500 ms; see #timeout:"
gate wait.

"A WebSocket client"
socket := WebSocket connectTo: 'ws://127.0.0.1:' , server port printString , '/twice'.
{socket nextPut: 'ab'; next. socket nextPut: #[1]; next. socket close; next} printNl. "=> ('abab' ByteArray (1 1 ) nil )"

"Connections beyond the limit"
small := HttpServer new maxConnections: 1.
small get: '/' do: [(HttpClient get: small url) status].
small listenOn: 0.
(HttpClient get: small url) body displayNl. "=> 503"
small stop.

"Stopping waits for what is in flight, even when a handler asks for it"
other get: '/slow' do: [gate signal. 20 milliSeconds wait. 'done'].
pending := [HttpClient get: other url , '/slow'] future.
gate wait.
other stop.
pending value body displayNl. "=> done"
(HttpClient get: url , '/stop') body displayNl. "=> stopping"
server waitUntilStopped
