// Where a node connects, and how safely. A worker runs whatever code it is sent and a caller believes whatever it is
// told, so beyond loopback both insist on credentials and TLS. Nothing here opens a socket.

export interface Settings {
  /** One or more, separated by commas. */
  readonly url: string;
  /** `user:password` or a token, if the URL has neither. */
  readonly secret?: string;
  /** Paths: a `.creds` file or an NKey seed; an authority to trust; a client certificate and its key. */
  readonly credentials?: string;
  readonly authority?: string;
  readonly certificate?: string;
  readonly key?: string;
  readonly insecure?: boolean;
  /** How long a node may be silent before it counts as dead, in milliseconds. */
  readonly patience: number;
  /** Only nodes of one release work together. */
  readonly release: string;
}

export interface Route {
  /** As `host:port`, without secrets. */
  readonly servers: string[];
  readonly login: { user?: string; pass?: string; token?: string };
  readonly tls: boolean;
  /** Whether other servers that the first one advertises may be used too. */
  readonly mayRoam: boolean;
}

/** A failure that is the cluster's, not the work's. Its message is for the user. */
export class ClusterFault extends Error {}

const DEFAULT_PORT = 4222;
const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|\[::1\])$/i;

/** Throws a ClusterFault for settings that are malformed or unsafe. */
export function routeFor(settings: Settings): Route {
  const { credentials, authority, certificate, key, insecure = false } = settings;
  const urls = settings.url.split(',').map(parseUrl);
  if ((certificate === undefined) !== (key === undefined))
    throw new ClusterFault('--nats-cert and --nats-key go together');
  const login = loginFor(urls, settings.secret);
  const tls = urls.some((url) => url.protocol === 'tls:') || authority !== undefined || certificate !== undefined;
  const identified = Object.keys(login).length > 0 || credentials !== undefined || certificate !== undefined;
  const lacking = [...(identified ? [] : ['credentials']), ...(tls ? [] : ['TLS'])];
  const remote = urls.find((url) => !LOOPBACK.test(url.hostname));
  if (remote !== undefined && lacking.length > 0 && !insecure) {
    throw new ClusterFault(
      `${remote.hostname} is not a loopback address, and the connection has no ${lacking.join(' and no ')}: whoever ` +
        'reaches that server could run code on every worker; use tls:// with credentials, or pass --nats-insecure',
    );
  }
  const servers = urls.map((url) => `${url.hostname}:${url.port || DEFAULT_PORT}`);
  return { servers, login, tls, mayRoam: insecure || lacking.length === 0 };
}

/** The text is not repeated in the complaint, since it may hold a password. */
function parseUrl(text: string): URL {
  const full = text.includes('://') ? text.trim() : `nats://${text.trim()}`;
  const url = URL.canParse(full) ? new URL(full) : null;
  if (url === null || url.hostname === '' || !['nats:', 'tls:'].includes(url.protocol)) {
    throw new ClusterFault('--nats expects a URL such as nats://127.0.0.1:4222 or tls://user:password@host:4222');
  }
  return url;
}

function loginFor(urls: readonly URL[], secret = ''): Route['login'] {
  const url = urls.find(({ username }) => username !== '');
  if (url !== undefined) {
    const [user, pass] = [url.username, url.password].map(unescaped);
    return pass === '' ? { token: user } : { user, pass };
  }
  const colon = secret.indexOf(':');
  if (colon >= 0) return { user: secret.slice(0, colon), pass: secret.slice(colon + 1) };
  return secret === '' ? {} : { token: secret };
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
