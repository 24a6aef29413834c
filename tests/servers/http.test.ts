import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT, type Running, startSkein } from '../support/skein.js';
import { rawClient, rawExchange, rawGet, statusOf, webSocketClient } from './clients.js';

let folder: string;
let server: Running;
let port: string;
let strictPort: string;

const request = (path, options) => fetch(`http://127.0.0.1:${port}${path}`, { redirect: 'manual', ...options });
const text = async (path, options) => (await request(path, options)).text();
const post = (path, body, headers) => text(path, { method: 'POST', body, headers });
const JSON_TYPE = { 'content-type': 'application/json' };

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'skein-http-'));
  mkdirSync(join(folder, 'public/sub'), { recursive: true });
  const files = { 'public/a b.css': '0123456789', 'public/sub/index.html': 'index', 'public/.env': 'secret' };
  for (const [name, contents] of Object.entries({ ...files, 'public-not': 'secret' })) {
    writeFileSync(join(folder, name), contents);
  }
  symlinkSync('../public-not', join(folder, 'public/link'));
  const key = '-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key.pem';
  const subject = '-subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', `req -x509 ${key} ${subject} -out cert.pem`.split(' '), { cwd: folder, stdio: 'ignore' });
  server = startSkein([join(ROOT, 'tests/servers/fixtures/web.st')], { cwd: folder });
  [, port, strictPort] = await server.waitFor(/ports (\d+) (\d+)/);
});

afterAll(() => {
  server.child.kill('SIGKILL');
  rmSync(folder, { recursive: true });
});

describe('routes', () => {
  test('take parameters, through middleware', async () => {
    const response = await request('/hello/J%C3%BCrgen%2F?user=mallory');
    expect(await response.text()).toBe('Hello, Jürgen/ from ada');
    expect(response.headers.get('content-type')).toBe('text/plain; charset=utf-8');
    expect(response.headers.get('x-outer')).toBe('seen');
    expect((await request('/hello/x?deny')).status).toBe(403);
    expect(await text('/rest/a/b/c')).toBe('a/b/c');
  });

  test('refuse what they do not serve', async () => {
    expect((await request('/hello')).status).toBe(404);
    const wrongMethod = await request('/hello/x', { method: 'PUT' });
    expect([wrongMethod.status, wrongMethod.headers.get('allow')]).toEqual([405, 'GET, HEAD']);
    expect((await request('/hello/%zz')).status).toBe(400);
    expect(await text('/field')).toBe('the parameter x is missing\n');
  });

  test('answer HEAD, nil and futures', async () => {
    const head = await request('/hello/x', { method: 'HEAD' });
    expect([head.headers.get('content-length'), await head.text()]).toEqual(['17', '']);
    expect((await request('/nothing')).status).toBe(204);
    expect([...new Uint8Array(await (await request('/future')).arrayBuffer())]).toEqual([1, 2]);
  });

  test('read queries, forms, JSON and cookies', async () => {
    expect(await text('/field?x=a+%26+b')).toBe('["GET","a & b"]');
    expect(await post('/field', new URLSearchParams({ x: 'é=' }))).toBe('["POST","é="]');
    expect(await post('/field', '{"x": [1]}', JSON_TYPE)).toBe('["POST",[1]]');
    expect(await post('/json', '{"n": 123456789012345678901234567890}')).toBe('{"n":123456789012345678901234567890}');
    expect(await post('/json', '{"n": }')).toMatch(/^invalid JSON at line 1, column 7/);
    expect(await post('/keys?size=1', '{"printString": 1}')).toBe('0');
    expect(await post('/lines', 'line\n'.repeat(50_000))).toBe('50000');
    const form = new FormData();
    form.set('note', 'né');
    form.set('file', new Blob([Uint8Array.of(13, 10, 255)]), 'f.bin');
    expect(await post('/upload', form)).toBe('["né","f.bin",[13,10,255]]');
    const cookies = await request('/cookies', { headers: { cookie: 'k=v%20w; z=1' } });
    expect(await cookies.json()).toEqual({ k: 'v w', z: '1' });
    expect(cookies.headers.getSetCookie().map((cookie) => cookie.split('; ')[0])).toEqual(['a=x%3By', 'b=2']);
  });

  test('answer pipelined requests in order, and ignore an offer of HTTP/2', async () => {
    const offer = 'Connection: Upgrade\r\nUpgrade: h2c\r\nContent-Length: 3';
    const { socket, waitFor } = await rawClient(port);
    socket.write(`POST /json HTTP/1.1\r\nHost: x\r\n${offer}\r\n\r\n[7]`);
    await waitFor(/\r\n\r\n\[7\]/);
    socket.write('GET /future HTTP/1.1\r\nHost: x\r\n\r\nGET /hello/b HTTP/1.1\r\nHost: x\r\n\r\n');
    expect(await waitFor(/Hello, b/)).toMatch(/octet-stream.*Hello, b/s);
    socket.destroy();
  });

  test('speak HTTPS to a client that trusts the certificate', async () => {
    expect((await server.waitFor(/^(.*)\n(.*)\n/)).slice(1)).toEqual(['untrusted', 'secret']);
  });
});

describe('failures', () => {
  test('give a bare 500 and a tagged log line', async () => {
    const response = await request('/broken');
    expect([response.status, await response.text()]).toEqual([500, 'Internal Server Error\n']);
    const [line] = await server.waitFor(/.*secretSelector.*\n/, 'stderr');
    const tags = { level: 'error', path: '/broken', priority: 40, isolate: 0, error: 'MessageNotUnderstood' };
    expect(JSON.parse(line)).toMatchObject({ ...tags, backtrace: expect.stringContaining('web.st:') });
  });

  test('break a streamed response off', async () => {
    await expect(text('/broken-stream')).rejects.toThrow();
  });

  test('keep text in a header from splitting the response', async () => {
    const split = await rawGet(port, '/header?value=a%0D%0ASet-Cookie:%20x');
    expect(statusOf(split)).toBe(500);
    expect(split).not.toContain('Set-Cookie');
    expect(await text('/header?value=fine')).toBe('body');
    expect((await request('/redirect?to=/é%0D%0AX:1')).headers.get('location')).toBe('/%C3%A9%0D%0AX:1');
  });
});

describe('clients', () => {
  test('that are malformed get a 400', async () => {
    const smuggled = 'POST /json HTTP/1.1\r\nHost: x\r\nContent-Length: 1\r\nTransfer-Encoding: chunked\r\n\r\n';
    for (const bytes of ['NONSENSE\r\n\r\n', '\0\xff\x16', 'GET / HTTP/1.1\r\nBad Name: 1\r\n\r\n', smuggled]) {
      expect(statusOf(await rawExchange(port, bytes))).toBe(400);
    }
  });

  test('that leave end their handlers', async () => {
    for (const leave of ['destroy', 'resetAndDestroy']) {
      const { socket } = await rawClient(port);
      socket.write(`GET /hang/${leave} HTTP/1.1\r\nHost: x\r\n\r\n`);
      await server.waitFor(new RegExp(`\n${leave} waits`));
      socket[leave]();
      await server.waitFor(new RegExp(`\n${leave} was ended`));
    }
    expect(await text('/hello/x')).toContain('Hello');
  });

  test('get a streamed response as it is written', async () => {
    const reader = (await request('/stream')).body.getReader();
    expect(Buffer.from((await reader.read()).value).toString()).toBe('first\n');
    await reader.cancel();
  });

  test('that do not read hold the writer back', async () => {
    const { socket } = await rawClient(port);
    socket.pause().write('GET /flood HTTP/1.1\r\nHost: x\r\n\r\n');
    await text('/slow');
    socket.destroy();
    const [, chunks] = await server.waitFor(/flooded (\d+)/);
    expect(Number(chunks)).toBeLessThan(500);
  });
});

describe.concurrent('limits', () => {
  const head = 'POST /size HTTP/1.1\r\nHost: x\r\n';

  test('on a body give 413', async () => {
    const send = (body) => fetch(`http://127.0.0.1:${strictPort}/size`, { method: 'POST', body });
    expect(await (await send('x'.repeat(100))).text()).toBe('100');
    expect((await send('x'.repeat(3_000_000))).status).toBe(413);
    const chunked = `${head}Transfer-Encoding: chunked\r\n\r\n65\r\n${'x'.repeat(101)}\r\n0\r\n\r\n`;
    expect(statusOf(await rawExchange(strictPort, chunked))).toBe(413);
    const { socket, waitFor } = await rawClient(strictPort);
    socket.write(`${head}Content-Length: 101\r\nExpect: 100-continue\r\n\r\n`);
    expect(statusOf(await waitFor(/\r\n/))).toBe(413);
    socket.destroy();
  });

  test('on headers give 431', async () => {
    expect(statusOf(await rawGet(strictPort, '/quick', `X: ${'x'.repeat(2000)}\r\n`))).toBe(431);
  });

  test('on slow clients give 408', async () => {
    const { socket, waitFor } = await rawClient(strictPort);
    socket.write(`${head}Content-Length: 9\r\n\r\nhalf`);
    expect(statusOf(await rawExchange(strictPort, head))).toBe(408);
    expect(statusOf(await waitFor(/\r\n/))).toBe(408);
    socket.destroy();
  });

  test('on a handler give 503, and others are served while it spins', async () => {
    const answers = [];
    const ask = async (path) => answers.push(statusOf(await rawGet(strictPort, path)));
    await Promise.all([ask('/spin'), sleep(20).then(() => ask('/quick'))]);
    expect(answers).toEqual([200, 503]);
    await server.waitFor(/spin was ended/);
  });
});

describe('static files', () => {
  test('come with their type, a tag and ranges', async () => {
    const response = await request('/static/a%20b.css');
    expect([response.headers.get('content-type'), await response.text()]).toEqual([
      'text/css; charset=utf-8',
      '0123456789',
    ]);
    const headers = { 'if-none-match': response.headers.get('etag') };
    expect((await request('/static/a%20b.css', { headers })).status).toBe(304);
    const part = (range) => text('/static/a%20b.css', { headers: { range: `bytes=${range}` } });
    const parts = await Promise.all(['2-4', '8-', '-3', '20-', 'x-y'].map(part));
    expect(parts).toEqual(['234', '89', '789', 'Range Not Satisfiable\n', '0123456789']);
    expect(await text('/static/sub', { redirect: 'follow' })).toBe('index');
  });

  test('stay in their folder', async () => {
    const paths = [
      '../public-not',
      '%2e%2e/public-not',
      '..%2fpublic-not',
      'sub/..%5c..%5cpublic-not',
      'link',
      '.env',
      '',
    ];
    for (const path of [...paths, `/${folder}/public-not`])
      expect(statusOf(await rawGet(port, `/static/${path}`))).toBe(404);
    expect(statusOf(await rawGet(port, '/static/a%00'))).toBe(400);
  });
});

describe('WebSockets', () => {
  test('carry text and bytes, up to their limit', async () => {
    const { socket, next, closed } = await webSocketClient(`ws://127.0.0.1:${port}/echo`);
    for (let count = 0; count < 100; count++) socket.send(`é${count % 10}`);
    for (let count = 0; count < 100; count++) expect(await next()).toBe(`${count % 10}é`);
    socket.send(Uint8Array.of(1, 2));
    expect(await next()).toEqual([2, 1]);
    socket.send('x'.repeat(1001));
    expect(await closed).toBe(1009);
  });

  test('pass through middleware, and close when their handler fails', async () => {
    await expect(webSocketClient(`ws://127.0.0.1:${port}/echo?deny`)).rejects.toThrow('403');
    expect((await request('/echo')).status).toBe(426);
    expect(statusOf(await rawGet(port, '/echo', 'Connection: Upgrade\r\nUpgrade: websocket\r\n'))).toBe(400);
    const { socket, closed } = await webSocketClient(`ws://127.0.0.1:${port}/failing`);
    socket.send('');
    expect(await closed).toBe(1011);
  });
});

test('metrics are in the format of Prometheus', async () => {
  const lines = (await text('/metrics')).trimEnd().split('\n');
  for (const line of lines) expect(line).toMatch(/^(# (HELP|TYPE) skein_\w+ .+|skein_\w+ [\d.]+)$/);
  const names = lines.map((line) => line.split(' ')[0]);
  const wanted = ['skein_processes', 'skein_workers', 'skein_shared_heap_used_bytes', 'skein_http_requests_total'];
  expect(names).toEqual(expect.arrayContaining(wanted));
});

test('SIGTERM lets requests in flight finish, up to the deadline', async () => {
  const { closed } = await webSocketClient(`ws://127.0.0.1:${port}/echo`);
  const idle = await rawClient(port);
  const stuck = request('/hang/stuck');
  const slow = text('/slow');
  await server.waitFor(/slow waits.*slow waits/s);
  await server.waitFor(/stuck waits/);
  server.child.kill('SIGTERM');
  expect([await slow, await closed, await idle.ended]).toEqual(['finished', 1001, '']);
  await expect(request('/hello/late')).rejects.toThrow();
  expect((await stuck).status).toBe(503);
  expect((await server.ended).stdout).toContain('stuck was ended');
  idle.socket.destroy();
});
