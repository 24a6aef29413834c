-- Each connection makes a request every three seconds. Node accepts one connection a turn of its event loop, so a
-- server that is saturated meanwhile is slow to accept them all.
function delay()
  return 3000
end
