"no stress: the work is in primitives and in waiting, which the other programs put under stress"
| refusal value loop |
refusal := [:block | (block on: JsonError do: [:error | error messageText]) displayNl].

"Reading"
value := Json parse: '{"b": [1, 1.0, -0, 2e3, "x\u00e9\n", true, null], "1": {}, "big": -123456789012345678901234567890}'.
(value at: 'b') size printNl. "=> 7"
((value at: 'b') collect: [:each | each class]) printNl. "=> (SmallInteger Float SmallInteger Float String True UndefinedObject )"
(value at: 'big') printNl. "=> -123456789012345678901234567890"
(value keys allSatisfy: [:each | each class == String]) printNl. "=> true"
(Json parse: '9007199254740993') printNl. "=> 9007199254740993"
(Json parse: '"\ud83d\ude00"') size printNl. "=> 1"
(Json parse: #[239 187 191 91 49 93]) printNl. "=> (1 )"
(Json parse: #[255 254 91 0 50 0 93 0]) printNl. "=> (2 )"
(Json parse: #[0 91 0 51 0 93]) printNl. "=> (3 )"
(Json parse: '[4]' readStream) printNl. "=> (4 )"

"Writing keeps the order of keys, and tells Floats from Integers"
((Json parse: value asJson) = value) printNl. "=> true"
(Json parse: '{"z":1,"2":2.0,"1":[]}') asJson asByteArray asString size printNl. "=> 22"
{1/2. 100 factorial / 99 factorial. 1e100. 3.0. nil} asJson displayNl. "=> [0.5,100,1e+100,3.0,null]"
(({#a -> $b. 2 -> (1 to: 2)} asJson) copyWithout: $") displayNl. "=> {a:b,2:[1,2]}"
(Json prettyPrint: #(1 #())) displayNl.
"=> ["
"=>   1,"
"=>   []"
"=> ]"
Object subclass: Money [ asJsonValue [ ^#(12 50) ] ].
{Money new} asJson displayNl. "=> [[12,50]]"

"Refusals"
refusal value: [Json parse: '[1,
  2,]']. "=> invalid JSON at line 2, column 5: expected a value but found ']'"
refusal value: [Json parse: '']. "=> invalid JSON at line 1, column 1: expected a value but the text ends"
refusal value: [Json parse: '01']. "=> invalid JSON at line 1, column 2: expected the end of the text but found '1'"
refusal value: [Json parse: '1e999']. "=> invalid JSON at line 1, column 1: a number too large for a Float"
refusal value: [Json parse: #[34 233 34]]. "=> invalid JSON at line 1, column 2: the byte 16rE9 is not UTF-8; save the text as UTF-8"
refusal value: [Json parse: (String new: 100000 withAll: $[)]. "=> invalid JSON at line 1, column 1001: nested more than 1000 deep"
refusal value: [Object new asJson]. "=> cannot write Object as JSON; give it a method #asJsonValue"
refusal value: [Float nan asJson]. "=> JSON has no number NaN"
loop := OrderedCollection new.
loop add: loop.
refusal value: [loop asJson]. "=> cannot write JSON nested more than 1000 deep; does the OrderedCollection contain itself?"
