import { expect, test } from 'vitest';
import { inFolder, startSkein } from '../support/skein.js';
import { rawClient, webSocketClient } from './clients.js';

async function running(args, pattern, action) {
  const server = startSkein(args);
  try {
    await action(await server.waitFor(pattern), server);
  } finally {
    server.child.kill('SIGKILL');
    await server.ended;
  }
}

test('the chat server joins terminals and browsers', () =>
  running(['examples/chat-server.st', '--', '0', '0'], /port (\d+) and at http(\S+)/, async ([, port, address]) => {
    expect(await (await fetch(`http${address}`)).text()).toContain('<title>Chat</title>');
    const ada = await rawClient(port);
    ada.socket.write('Ada\r\n');
    await ada.waitFor(/Ada has joined/);
    const bob = await webSocketClient(`ws${address}/chat`);
    bob.socket.send('Bob');
    expect(await bob.next()).toBe('Bob has joined');
    bob.socket.send('grüß dich');
    expect(await ada.waitFor(/dich\n/)).toBe('Ada has joined\nBob has joined\nBob: grüß dich\n');
    ada.socket.write('bye\n');
    expect([await bob.next(), await bob.next()]).toEqual(['Bob: grüß dich', 'Ada: bye']);
    ada.socket.resetAndDestroy();
    expect(await bob.next()).toBe('Ada has left');
    bob.socket.close();
  }));

test('the key-value service keeps its data through the crash of a shard', () =>
  inFolder({}, (folder) =>
    running(['examples/key-value-service.st', '--', '0', folder], /at (http\S+)/, async ([, url], server) => {
      const call = async (method, path, body) => {
        const response = await fetch(url + path, { method, body });
        return `${response.status} ${await response.text()}`.trim();
      };
      expect(await call('PUT', '/user', '{"name": "Ada"}')).toBe('200 {"name":"Ada"}');
      await Promise.all(Array.from({ length: 10 }, () => call('POST', '/visits/increment')));
      expect(await call('GET', '/visits')).toBe('200 10');
      expect(await call('POST', '/user/increment')).toBe('500 Internal Server Error');
      await server.waitFor(/restarting/, 'stderr');
      expect(await call('GET', '/user')).toBe('200 {"name":"Ada"}');
      expect(await call('GET', '')).toBe('200 ["user","visits"]');
      expect([await call('DELETE', '/user'), await call('GET', '/user')]).toEqual(['204', '404 Not Found']);
    }),
  ));

test('the compute service answers while its worker is busy', () =>
  running(['--workers', '1', 'examples/compute-service.st', '--', '0'], /at (http:\/\/[^/]+)/, async ([, url]) => {
    const giveUp = new AbortController();
    const endless = fetch(`${url}/primes/1000000000000`, { signal: giveUp.signal }).catch((error) => error.name);
    expect(await (await fetch(`${url}/primes/100`)).json()).toEqual({ primes: 25, isolate: 1 });
    expect(await (await fetch(`${url}/health`)).json()).toMatchObject({ status: 'ok' });
    expect((await fetch(`${url}/primes/many`)).status).toBe(400);
    giveUp.abort();
    expect(await endless).toBe('AbortError');
  }));
