// The parts of the transport that need no server. Nothing here opens a socket.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Link, TICKS_OF_PATIENCE } from '../../workers/cluster/link.js';
import { routeFor } from '../../workers/cluster/settings.js';

const route = (url, more = {}) => routeFor({ url, patience: 1000, release: '1', ...more });

test('an address beyond loopback needs credentials and TLS, or leave to do without', () => {
  for (const url of ['127.0.0.1', 'nats://localhost:5', 'nats://[::1]:5', '127.8.0.1:5,127.0.0.1:6']) {
    expect(route(url).mayRoam).toBe(false);
  }
  expect(() => route('nats://host.invalid')).toThrow(/no credentials and no TLS/);
  expect(() => route('127.0.0.1,127.0.0.1.invalid')).toThrow(/127.0.0.1.invalid is not a loopback/);
  expect(() => route('tls://host.invalid')).toThrow(/has no credentials:/);
  expect(() => route('nats://ann:secret@host.invalid')).toThrow(/^(?!.*secret).*has no TLS/);
  expect(route('tls://ann:a%20b@host.invalid')).toEqual({
    servers: ['host.invalid:4222'],
    login: { user: 'ann', pass: 'a b' },
    tls: true,
    mayRoam: true,
  });
  expect(route('tls://host.invalid', { secret: 'token' }).login).toEqual({ token: 'token' });
  expect(route('host.invalid', { certificate: 'a', key: 'b' }).tls).toBe(true);
  expect(route('host.invalid', { insecure: true }).tls).toBe(false);
  for (const url of ['', 'http://127.0.0.1', 'nats://:1']) expect(() => route(url)).toThrow(/expects a URL/);
});

function pairOfLinks(isLost: () => boolean) {
  const inFlight: [Link, Uint8Array][] = [];
  const links = [1, 0].map(
    (other) =>
      new Link({
        transmit: (frame) => void (isLost() || inFlight.push([links[other], frame])),
        largestFrame: () => 40,
      }),
  );
  const deliver = () => {
    for (const [link, frame] of inFlight) link.receive(frame);
    inFlight.length = 0;
  };
  return { links, deliver };
}

test('whatever frames are lost, each message arrives once, whole and in order', () => {
  const messages = fc.array(fc.record({ from: fc.nat(1), body: fc.uint8Array({ maxLength: 200, size: 'max' }) }));
  fc.assert(
    fc.property(messages, fc.array(fc.boolean(), { maxLength: 60, size: 'max' }), (sent, losses) => {
      let isLossy = true;
      const { links, deliver } = pairOfLinks(() => isLossy && losses.pop() === true);
      const heard = [[], []];
      for (const side of [0, 1]) links[1 - side].onMessage = (head, body) => heard[side].push([head, [...body]]);
      for (const [index, { from, body }] of sent.entries()) {
        links[from].send({ index }, body);
        deliver();
      }
      for (let tick = 0; tick < TICKS_OF_PATIENCE - 2; tick++) {
        isLossy = tick < 4;
        for (const link of links) link.tick();
        deliver();
      }
      const expected = (side) =>
        sent.flatMap(({ from, body }, index) => (from === side ? [[{ index }, [...body]]] : []));
      expect(heard).toEqual([expected(0), expected(1)]);
      expect(links.map((link) => link.isFlushed)).toEqual([true, true]);
    }),
    { seed: 1 },
  );
});

test('a link dies after exactly the stated silence', () => {
  const [link] = pairOfLinks(() => true).links;
  const causes = [];
  link.onDeath = (cause) => causes.push(cause);
  for (let tick = 1; tick < TICKS_OF_PATIENCE; tick++) link.tick();
  expect(causes).toEqual([]);
  link.tick();
  expect(causes).toEqual(['stopped answering']);
});
