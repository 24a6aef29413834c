"no stress: the work is in primitives and in waiting, which the other programs put under stress"
"stdin: first line"
"stdin: sécond"
"stderr: to standard error"
| folder file stream refusal pipe |
folder := Directory createTemporary: Directory temporary / 'skein-files-'.
refusal := [:block | (block on: Error do: [:error | error messageText copyReplaceAll: folder name with: '~']) displayNl].

"Text, positions and modes"
file := folder / 'notes.txt'.
stream := FileStream open: file name mode: FileStream write.
stream nextPutAll: 'añb'; crlf; print: 42; nl; nextPutAll: 'last'; close.
file size printNl. "=> 13"
file lines printNl. "=> ('añb' '42' 'last' )"
stream := file open: FileStream readWrite.
{stream next. stream peek. stream next. stream position} printNl. "=> ($a $ñ $ñ 3 )"
stream nextPut: $B.
{stream nextLine. stream upTo: $2. stream copyFrom: 0 to: 3} printNl. "=> ('' '4' 'añB' )"
stream setToEnd; skip: -2.
{stream upToEnd. stream atEnd. stream next. stream nextLine} printNl. "=> ('st' true nil nil )"
stream position: 4; truncate; close.
file withAppendStreamDo: [:out | out nextPutAll: '!'].
file contents printNl. "=> 'añB!'"

"Bytes and numbers"
file withWriteStreamDo: [:out | out nextPutByte: -1; nextPutShort: 258; nextPutLong: -2; nextPutDouble: 1.5; nextPutAll: #[7 0 8]].
file withReadStreamDo: [:in |
    {in nextByte. in nextShort. in nextLong. in nextDouble. in binary upTo: 0. in next. in nextLong} printNl].
"=> (255 258 -2 1.5 ByteArray (7 ) 8 nil )"

"Encodings"
(#(#[239 187 191 195 169 10] #[255 254 233 0 10 0] #[254 255 0 233 0 10] #[233 10]) collect: [:bytes |
    (file contents: bytes) lines first]) printNl. "=> ('é' 'é' 'é' 'é' )"
(file contents: #[97 13 98 13 10 13 99 10 100 13]) lines printNl. "=> ('a' 'b' '' 'c' 'd' )"
file withWriteStreamDo: [:out | out encoding: 'latin-1'; nextPutAll: 'é'].
file binaryContents printNl. "=> ByteArray (233 )"

"A character that straddles two reads"
file contents: (String new: 65535 withAll: $a) , '😀z'.
file withReadStreamDo: [:in | in skip: 65535. {in next: 2. in atEnd} printNl]. "=> ('😀z' true )"
file withReadStreamDo: [:in | (in next: 65536) last printNl]. "=> $😀"

"Directories"
(folder / 'a' / 'b') createDirectories.
(folder / 'a' / 'b' / 'deep.st') touch.
file renameTo: folder / 'moved.txt'.
(Directory name: folder) contents printNl. "=> ('a' 'moved.txt' )"
{file exists. (folder / 'a') isDirectory. (folder / 'moved.txt') isFile. file extension. file stripPath} printNl.
"=> (false true true '.txt' 'notes.txt' )"
folder allFilesMatching: '*.st' do: [:each | (each pathFrom: folder) displayNl]. "=> a/b/deep.st"
(folder lastModifyTime year >= 2020) printNl. "=> true"

"Refusals"
refusal value: [file contents]. "=> could not open ~/notes.txt: no such file or directory"
refusal value: [folder readStream]. "=> could not open ~: it is a directory"
refusal value: [(folder / 'a') remove]. "=> could not remove ~/a: directory not empty"
refusal value: [stream next]. "=> ~/notes.txt is closed"
refusal value: [(folder / 'moved.txt') withReadStreamDo: [:in | in nextPut: $a]]. "=> ~/moved.txt is not open for writing"
refusal value: [(folder / 'moved.txt') withReadStreamDo: [:in | in maxLineLength: 10; nextLine]].
"=> ~/moved.txt has a line longer than 10 bytes; see #maxLineLength:"
(FileStream open: file mode: FileStream read ifFail: [#none]) printNl. "=> #none"

"Standard streams"
{stdin nextLine. stdin next: 2. stdin upToEnd trimSeparators. stdin atEnd} printNl. "=> ('first line' 'sé' 'cond' true )"
Transcript show: 'one '. stdout nextPutAll: 'two '. 3 printNl. "=> one two 3"
stderr showCr: 'to standard error'.

"Programs"
pipe := PipeStream readingFrom: 'echo a; echo b; exit 3'.
[pipe atEnd] whileFalse: [pipe readWait. Transcript show: pipe nextLine].
pipe close exitStatus printNl. "=> ab3"
((PipeStream run: 'echo' arguments: #('$HOME; ls' 2)) closeAfter: [:out | out nextLine]) displayNl. "=> $HOME; ls 2"
pipe := PipeStream run: 'sort' arguments: #() mode: FileStream readWrite.
(pipe nextPutLine: 'b'; nextPutLine: 'a'; closeOutput; lines) printNl. "=> ('a' 'b' )"
refusal value: [PipeStream run: folder / 'nothing' arguments: #()]. "=> could not run ~/nothing: no such file or directory"
Smalltalk putenv: 'SKEIN_TEST_VALUE=4'.
{Smalltalk getenv: 'SKEIN_TEST_VALUE'. Smalltalk getenv: 'constructor'. Smalltalk system: 'exit $SKEIN_TEST_VALUE'} printNl.
"=> ('4' nil 4 )"

"A wait that is cut short takes nothing, and ends the program that it waited for"
pipe := PipeStream run: 'cat' arguments: #() mode: FileStream readWrite.
pipe nextPutAll: 'half'.
([pipe nextLine] valueWithin: 20 milliSeconds onTimeout: [#late]) printNl. "=> #late"
([pipe timeout: 10 milliSeconds; nextLine] on: TimedOut do: [:error | #later]) printNl. "=> #later"
(pipe timeout: nil; nextPutLine: ' a line'; nextLine) printNl. "=> 'half a line'"
pipe close.
pipe := PipeStream run: 'sleep' arguments: #(60).
[pipe closeAfter: [pipe next]] valueWithin: 10 milliSeconds onTimeout: [].
pipe exitStatus printNl. "=> 143"

"A named pipe blocks only its own process"
(PipeStream run: 'mkfifo' arguments: {folder / 'fifo'}) close.
[(folder / 'fifo') withWriteStreamDo: [:out | out nextPutAll: 'through']] fork.
Processor yield.
(folder / 'fifo') contents displayNl. "=> through"

folder removeAll.
folder exists printNl. "=> false"
