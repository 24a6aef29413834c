// The primitives behind files, programs, JSON, logs, the network and actors.

import type { PrimitiveGroups } from '../../runtime/primitive.js';
import { actorPrimitives } from './actors.js';
import { filePrimitives, fileStreamPrimitives } from './files.js';
import { httpCallPrimitives, httpPrimitives, webSocketPrimitives } from './http.js';
import { httpTextPrimitives } from './http-text.js';
import { jsonPrimitives } from './json.js';
import { logPrimitives } from './logs.js';
import { programPrimitives } from './programs.js';
import { streamPrimitives } from './streams.js';
import { listenerPrimitives, tcpPrimitives } from './tcp.js';

export const serversGroups: PrimitiveGroups = {
  actor: actorPrimitives,
  file: filePrimitives,
  fileStream: fileStreamPrimitives,
  http: httpPrimitives,
  httpCall: httpCallPrimitives,
  httpText: httpTextPrimitives,
  json: jsonPrimitives,
  listener: listenerPrimitives,
  log: logPrimitives,
  program: programPrimitives,
  stream: streamPrimitives,
  tcp: tcpPrimitives,
  webSocket: webSocketPrimitives,
};
