// Real clients on loopback, for the tests of servers.

import { once } from 'node:events';
import { connect } from 'node:net';
import WebSocket from 'ws';

/** A raw connection that gathers what it receives. */
export async function rawClient(port) {
  const socket = connect({ port: Number(port), host: '127.0.0.1', allowHalfOpen: true, noDelay: true });
  let text = '';
  socket.setEncoding('utf8').on('data', (chunk) => {
    text += chunk;
  });
  const ended = new Promise<string>((resolve) => {
    socket.on('end', () => resolve(text)).on('error', () => resolve(text));
  });
  await once(socket, 'connect');
  async function waitFor(pattern) {
    while (!pattern.test(text)) await once(socket, 'data');
    return text;
  }
  return { socket, ended, waitFor };
}

/** All that the server says before it closes the connection. */
export async function rawExchange(port, request) {
  const { socket, ended } = await rawClient(port);
  socket.write(request);
  const text = await ended;
  socket.destroy();
  return text;
}

/** A request that is sent as it stands: `fetch` would tidy the path. */
export function rawGet(port, path, headers = '') {
  return rawExchange(port, `GET ${path} HTTP/1.1\r\nHost: x\r\nConnection: close\r\n${headers}\r\n`);
}

export function statusOf(response) {
  return Number(response.split(' ')[1]);
}

export async function webSocketClient(url) {
  const socket = new WebSocket(url);
  const messages = [];
  socket.on('message', (data, isBinary) => messages.push(isBinary ? [...data] : `${data}`));
  const closed = new Promise((resolve) => socket.on('close', resolve));
  await once(socket, 'open');
  async function next() {
    if (messages.length === 0) await once(socket, 'message');
    return messages.shift();
  }
  return { socket, next, closed };
}
