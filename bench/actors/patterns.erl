%% The twins of the workloads in patterns.st.
-module(patterns).
-export([main/1]).

main([Name, Size]) ->
    {Microseconds, Result} = timer:tc(fun() ->
        start(list_to_atom(Name), list_to_integer(Size), self()),
        receive {done, Value} -> Value end
    end),
    io:format("result ~b~nms ~f~n", [Result, Microseconds / 1000]).

start(pingPong, Size, Done) ->
    Ponger = spawn(fun ponger/0),
    spawn(fun() -> Ponger ! {ping, self()}, pinger(Size, 0, Ponger, Done) end);
start(counting, Size, Done) ->
    Tally = spawn(fun() -> tally(0) end),
    spawn(fun() ->
        repeat(Size, fun(_) -> Tally ! {add, 1} end),
        Tally ! {total, self()},
        receive {total, Total} -> Done ! {done, Total} end
    end);
start(threadRing, Size, Done) ->
    [First | Rest] = Nodes = [spawn(fun() -> receive {next, Next} -> ring_node(Number, Next, Done) end end)
                              || Number <- lists:seq(1, 503)],
    [Node ! {next, Next} || {Node, Next} <- lists:zip(Nodes, Rest ++ [First])],
    First ! {pass, Size};
start(forkJoinThroughput, Size, Done) ->
    Labourers = [spawn(fun() -> labourer(0) end) || _ <- lists:seq(1, 60)],
    repeat(Size div 60, fun(Seed) -> [Each ! {work, Seed} || Each <- Labourers] end),
    [Each ! {total, self()} || Each <- Labourers],
    Done ! {done, sum_of(60, 0)};
start(forkJoinCreation, Size, Done) ->
    repeat(Size, fun(Seed) ->
        Labourer = spawn(fun() -> labourer(0) end),
        Labourer ! {work, Seed},
        Labourer ! {total, self()}
    end),
    Done ! {done, sum_of(Size, 0)};
start(chameneos, Size, Done) ->
    Mall = spawn(fun() -> mall(Size, none, 100, 0, Done) end),
    repeat(100, fun(Number) -> spawn(fun() -> arrive(Mall, Number rem 3, 0) end) end);
start(boundedBuffer, Size, Done) ->
    Buffer = spawn(fun() -> buffer({0, queue:new()}, queue:new(), queue:new(), Size div 40 * 40, 0, Done) end),
    repeat(40, fun(_) -> spawn(fun() -> Buffer ! {ready, self()}, customer(Buffer) end) end),
    repeat(40, fun(_) -> spawn(fun() -> supplier(Size div 40, Buffer) end) end).

repeat(0, _) -> ok;
repeat(Count, Action) -> Action(Count), repeat(Count - 1, Action).

sum_of(0, Sum) -> Sum;
sum_of(Count, Sum) -> receive {total, Total} -> sum_of(Count - 1, Sum + Total) end.

pinger(Rounds, Count, Ponger, Done) ->
    receive
        pong when Count + 1 =:= Rounds -> Done ! {done, Rounds};
        pong -> Ponger ! {ping, self()}, pinger(Rounds, Count + 1, Ponger, Done)
    end.

ponger() -> receive {ping, Sender} -> Sender ! pong, ponger() end.

tally(Total) ->
    receive
        {add, Amount} -> tally(Total + Amount);
        {total, Sender} -> Sender ! {total, Total}
    end.

ring_node(Number, Next, Done) ->
    receive
        {pass, 0} -> Done ! {done, Number};
        {pass, Token} -> Next ! {pass, Token - 1}, ring_node(Number, Next, Done)
    end.

labourer(Total) ->
    receive
        {work, Seed} -> labourer(Total + Seed * Seed rem 7);
        {total, Sender} -> Sender ! {total, Total}
    end.

mall(Left, Waiting, Creatures, Meetings, Done) ->
    receive
        {arrive, Creature, _} when Left =:= 0 -> Creature ! leave, mall(Left, Waiting, Creatures, Meetings, Done);
        {arrive, Creature, _} when Waiting =:= none -> mall(Left, Creature, Creatures, Meetings, Done);
        {arrive, Creature, Colour} -> Waiting ! {meet, Creature, Colour}, mall(Left - 1, none, Creatures, Meetings, Done);
        {report, Count} when Creatures =:= 1 -> Done ! {done, Meetings + Count};
        {report, Count} -> mall(Left, Waiting, Creatures - 1, Meetings + Count, Done)
    end.

arrive(Mall, Colour, Meetings) ->
    Mall ! {arrive, self(), Colour},
    receive
        {meet, Other, Colour} -> Other ! {turn, Colour}, arrive(Mall, Colour, Meetings + 1);
        {meet, Other, OtherColour} ->
            Other ! {turn, 3 - Colour - OtherColour},
            arrive(Mall, 3 - Colour - OtherColour, Meetings + 1);
        {turn, NewColour} -> arrive(Mall, NewColour, Meetings + 1);
        leave -> Mall ! {report, Meetings}
    end.

buffer({Size, Queue} = Items, Producers, Consumers, Left, Total, Done) ->
    receive
        {put, Item, Producer} ->
            {{NewSize, _} = NewItems, NewConsumers} =
                case queue:out(Consumers) of
                    {empty, _} -> {{Size + 1, queue:in(Item, Queue)}, Consumers};
                    {{value, Consumer}, Others} -> Consumer ! {consume, Item}, {Items, Others}
                end,
            NewProducers = if NewSize >= 50 -> queue:in(Producer, Producers); true -> Producer ! produce, Producers end,
            buffer(NewItems, NewProducers, NewConsumers, Left, Total, Done);
        {finished, Result, _} when Left =:= 1 -> Done ! {done, Total + Result};
        {finished, Result, Consumer} -> ready(Consumer, Items, Producers, Consumers, Left - 1, Total + Result, Done);
        {ready, Consumer} -> ready(Consumer, Items, Producers, Consumers, Left, Total, Done)
    end.

ready(Consumer, {0, _} = Items, Producers, Consumers, Left, Total, Done) ->
    buffer(Items, Producers, queue:in(Consumer, Consumers), Left, Total, Done);
ready(Consumer, {Size, Queue}, Producers, Consumers, Left, Total, Done) ->
    {{value, Item}, Rest} = queue:out(Queue),
    Consumer ! {consume, Item},
    Idle = case queue:out(Producers) of
               {empty, _} -> Producers;
               {{value, Producer}, Others} -> Producer ! produce, Others
           end,
    buffer({Size - 1, Rest}, Idle, Consumers, Left, Total, Done).

supplier(0, _) -> ok;
supplier(Left, Buffer) -> Buffer ! {put, Left, self()}, receive produce -> supplier(Left - 1, Buffer) end.

customer(Buffer) -> receive {consume, Item} -> Buffer ! {finished, Item rem 7, self()}, customer(Buffer) end.
