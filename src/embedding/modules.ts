// Finds the module that `Host import:` names: one that is registered, one that the resolver knows, or a file along the
// module path. kernel/embedding/Host.st sees to it that each is asked for only once.

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { kernelFolder } from '../runtime/install.js';
import { lazyRequire } from '../runtime/lazy-require.js';
import { expose } from './references.js';
import type { ModuleFactory, ModuleResolver } from './types.js';

type Importer = (url: string) => Promise<Record<string, unknown>>;

const EXTENSIONS = ['.st', '.js', '.mjs', '.cjs'];

/** Names may lead into folders on the path, but not out of them. */
function staysInside(name: string): boolean {
  return name.split(/[/\\]/).every((part) => part !== '' && part !== '..' && !/[:\0]/.test(part));
}

export class Modules {
  readonly registered = new Map<string, ModuleFactory | object>();
  resolver: ModuleResolver | null = null;
  path: readonly string[] = [];

  /** Answers a module, the path of a Smalltalk file, or null. */
  async find(name: string): Promise<object | string | null> {
    const given = this.registered.get(name);
    const module = typeof given === 'function' ? await given() : (given ?? (await this.resolver?.(name)));
    if (module != null) return expose(Object(module));
    if (given !== undefined) throw new TypeError(`the factory of the module '${name}' answered nothing`);
    if (!staysInside(name)) return null;
    const files = this.path.flatMap((folder) => EXTENSIONS.map((extension) => resolve(folder, name + extension)));
    const file = files.find(existsSync);
    if (file === undefined || file.endsWith('.st')) return file ?? null;
    const load = lazyRequire<Importer>(resolve(kernelFolder, 'embedding', 'import.cjs'));
    const exported = await load(pathToFileURL(file).href);
    const isDefaultOnly = file.endsWith('.cjs') || Object.keys(exported).join() === 'default';
    return expose(Object(isDefaultOnly ? exported.default : exported));
  }
}
