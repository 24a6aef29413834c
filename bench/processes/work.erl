%% The twins of work.st, with Erlang's processes and messages.

-module(work).
-export([main/1]).

main([Kind, Size]) ->
    {Microseconds, Result} = timer:tc(fun() -> work(Kind, list_to_integer(Size)) end),
    io:format("ms ~f~nresult ~b~n", [Microseconds / 1000, Result]).

work("queues", Count) ->
    Main = self(),
    serve(spawn(fun() -> return(Main, Count) end), 0, Count);
work("spawn", Count) ->
    Main = self(),
    Parked = [spawn(fun() -> receive go -> Main ! done end end) || _ <- lists:seq(1, Count)],
    lists:foreach(fun(Process) -> Process ! go end, Parked),
    collect(0, Count).

serve(_, Ball, 0) -> Ball;
serve(Partner, Ball, Trips) ->
    Partner ! Ball,
    receive Returned -> serve(Partner, Returned, Trips - 1) end.

return(_, 0) -> ok;
return(Partner, Trips) ->
    receive Ball -> Partner ! Ball + 1 end,
    return(Partner, Trips - 1).

collect(Count, Count) -> Count;
collect(Finished, Count) ->
    receive done -> collect(Finished + 1, Count) end.
