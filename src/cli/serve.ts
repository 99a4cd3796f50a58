import { type Command, InvalidArgumentError } from 'commander';
import { UsageError } from '../diagnostics/usage-error.js';

/** The values of `--port` and `--host`. No host means loopback. */
export interface ListenOptions {
  port: number;
  host?: string;
}

interface Service {
  url: string;
  close(): Promise<void>;
}

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

const LISTEN_FAULTS: Record<string, string> = {
  EADDRINUSE: 'the port is taken; choose another with --port',
  EACCES: 'permission denied; choose another with --port',
  EADDRNOTAVAIL: '--host is not an address of this machine',
  EAFNOSUPPORT: '--host is not an address of this machine',
  EINVAL: '--host is not an address of this machine',
  ENOTFOUND: '--host does not resolve',
  EAI_AGAIN: '--host does not resolve',
};

export function addListenOptions(command: Command, defaultPort: number): Command {
  return command
    .option('--port <port>', 'port to listen on; 0 takes a free one', parsePort, defaultPort)
    .option('--host <host>', 'address to listen on (default: loopback)', parseHost);
}

/** Starts a service, prints `NAME listening on URL`, and closes it on SIGINT or SIGTERM. */
export async function serve(
  name: string,
  options: ListenOptions,
  start: (options: ListenOptions) => Promise<Service>,
): Promise<void> {
  const service = await start(options).catch((error: NodeJS.ErrnoException) => {
    const fault = LISTEN_FAULTS[error.code ?? ''];
    if (fault === undefined) throw error;
    const place = `${options.host ?? 'localhost'}:${options.port}`;
    throw new UsageError(`the ${name} cannot listen on ${place}: ${fault}`);
  });
  const stopped = firstSignal();
  process.stdout.write(`${name} listening on ${service.url}\n`);
  await stopped;
  await service.close();
}

// The handlers go with the first signal, so that a second one ends the process at once.
function firstSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = () => {
      for (const signal of SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of SIGNALS) process.on(signal, stop);
  });
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('Expected a port from 0 to 65535.');
}

// Node would take an empty host for every interface.
function parseHost(text: string): string {
  if (text.trim() !== '') return text;
  throw new InvalidArgumentError('Expected a host name or an address.');
}
