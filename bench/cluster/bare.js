// An empty NATS request from one program to another, with the same client library.

import { connect } from '@nats-io/transport-node';

const [servers, count] = process.argv.slice(2);
const connection = await connect({ servers, noAsyncTraces: true });

async function requests() {
  for (let trip = 0; trip < count; trip++) await connection.request('bare');
}

if (count === 'serve') {
  connection.subscribe('bare', { callback: (_error, message) => message.respond() });
  await connection.flush();
  console.error('ready');
} else {
  await requests();
  const start = performance.now();
  await requests();
  console.log(`request ${((performance.now() - start) * 1000) / count}`);
  await connection.close();
}
