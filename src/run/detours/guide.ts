// Runs a test with runtime/detours/, and gives the orders wherever it stops.
import { once } from 'node:events';
import { closeSync, mkdirSync, openSync } from 'node:fs';
import { createServer, type Server, type Socket } from 'node:net';
import { join } from 'node:path';
import { SANITIZED_VARIANT, type Attempt } from '../../model/request.js';
import {
  FILE,
  NEWS,
  NEWS_LAYOUT,
  ORDER,
  ORDER_LAYOUT,
  RESULT,
  RESULT_LAYOUT,
  VARIABLE,
} from '../../system/protocol.js';
import { bytesOf, numbersIn } from '../../system/structs.js';
import { execute, type Execution, type Launch } from '../launch/execute.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import { QUIET_OPTIONS } from '../tools/asan/asan.js';
import { writeSpots, type Spot } from './spots.js';

export type Order = Partial<Record<Exclude<keyof typeof ORDER_LAYOUT.offsets, 'size'>, number>> & {
  bytes?: Buffer;
};

/** How a detour ended. runtime/protocol.h explains the fields. */
export interface Ended {
  process: number;
  end: number;
  work: number;
  lost: number;
  origins: (Spot | undefined)[];
  stack: Spot[];
  report: string;
  ran: Spot[];
}

interface News {
  kind: number;
  spot: number;
  process: number;
  bytes: Buffer;
}

/** The process has ended, or has hung up. */
class Gone extends Error {}

async function* newsFrom(socket: Socket): AsyncGenerator<News, undefined> {
  let waiting = Buffer.alloc(0);
  for await (const chunk of socket as AsyncIterable<Buffer>) {
    waiting = Buffer.concat([waiting, chunk]);
    while (waiting.length >= NEWS_LAYOUT.bytes) {
      const [kind = 0, spot = 0, process = 0, size = 0] = numbersIn(NEWS_LAYOUT, waiting, 'kind', 4);
      const end = NEWS_LAYOUT.bytes + size;
      if (waiting.length < end) break;
      const bytes = waiting.subarray(NEWS_LAYOUT.bytes, end);
      waiting = waiting.subarray(end);
      yield { kind, spot, process, bytes };
    }
  }
}

/** A process that waits at a spot. */
export class Stop {
  /** The watched spots that run from here to the next stop, each with the entry that the test had called. */
  readonly ran: { spot: Spot; under: Spot | undefined }[] = [];

  constructor(
    readonly spot: Spot,
    readonly process: number,
    readonly registers: bigint[],
    /** For files that a detour is to read. */
    readonly folder: string,
    private readonly talk: { spots: Spot[]; socket: Socket; news: AsyncGenerator<News, undefined> },
  ) {}

  send({ bytes = Buffer.alloc(0), ...order }: Order): void {
    const fields = { lengthTarget: -1, endTarget: -1, ...order, size: bytes.length };
    this.talk.socket.write(Buffer.concat([bytesOf(ORDER_LAYOUT, [fields]), bytes]));
  }

  async ask(order: Order): Promise<News> {
    this.send(order);
    const { value } = await this.talk.news.next();
    if (!value) throw new Gone();
    return value;
  }

  /** As many of these bytes as are there, a character for each. */
  async read(address: bigint, length: number, kind: number = ORDER.read): Promise<string> {
    const bytes = Buffer.from(BigUint64Array.of(address).buffer);
    return (await this.ask({ kind, length, bytes })).bytes.toString('latin1');
  }

  async detour(order: Order): Promise<Ended> {
    const { process, bytes } = await this.ask(order);
    const field = (name: keyof typeof RESULT_LAYOUT.offsets, count?: number): number[] =>
      numbersIn(RESULT_LAYOUT, bytes, name, count);
    const spotOf = (number: number): Spot | undefined => this.talk.spots[number - 1];
    const [[end = 0, work = 0, lost = 0], [ranCount]] = [field('end', 3), field('ranCount')];
    return {
      ...{ process, end, work, lost },
      origins: field('origins', Math.min(lost, RESULT.mostListed)).map(spotOf),
      stack: field('stack', RESULT.mostListed).flatMap((number) => spotOf(number) ?? []),
      report: bytes
        .toString('latin1', RESULT_LAYOUT.offsets.report, RESULT_LAYOUT.offsets.ranCount)
        .replace(/\0.*/s, ''),
      ran: field('ran', ranCount).flatMap((number) => spotOf(number) ?? []),
    };
  }
}

/** It returns whether the process should stop at this spot again. */
export type Guide = (stop: Stop) => Promise<boolean>;

async function follow(socket: Socket, spots: Spot[], folder: string, guide: Guide): Promise<void> {
  const news = newsFrom(socket);
  let last: Stop | undefined;
  try {
    for await (const { kind, spot: number, process, bytes } of news) {
      const spot = spots[number - 1];
      if (spot && kind === NEWS.ran) last?.ran.push({ spot, under: spots[bytes.readUInt32LE() - 1] });
      if (!spot || kind !== NEWS.stopped) continue;
      const registers = Array.from({ length: bytes.length / 8 }, (_, at) => bytes.readBigUInt64LE(at * 8));
      last = new Stop(spot, process, registers, join(folder, `of-${process}`), { spots, socket, news });
      last.send({ kind: (await guide(last)) ? ORDER.resume : ORDER.forget });
    }
  } catch (error) {
    socket.destroy();
    if (!(error instanceof Gone) && !socket.errored) throw error;
  }
}

/** A socket's path must be short, and the run's folder may not be. */
function listenIn(folder: string, server: Server): void {
  const opened = openSync(folder, 'r');
  server.listen(`/proc/self/fd/${opened}/${FILE.guide}`).once('close', () => closeSync(opened));
}

/** Without `under` the test runs natively. */
export async function guided<T>(
  prepared: PreparedTest,
  { spots, guide, under }: { spots: Spot[]; guide: Guide; under?: Launch },
  read: (execution: Execution) => T | Promise<T>,
): Promise<Attempt<T>> {
  const [server, sockets] = [createServer(), new Set<Socket>()];
  const talks: Promise<Error | undefined>[] = [];
  const hasHooks = under !== undefined || prepared.build.variant === SANITIZED_VARIANT;
  const launch: Launch = {
    tool: 'detours',
    ...under,
    preloads: ['preload', ...(under?.preloads ?? []), ...(hasHooks ? [] : ['hooks' as const]), 'detours'],
    shortcuts: undefined,
    discardOutput: true,
    endsAbruptly: true,
    env(folder) {
      const own = join(folder, 'spots');
      mkdirSync(own);
      writeSpots(own, spots);
      server.on('connection', (socket) => {
        sockets.add(socket.on('error', () => undefined));
        talks.push(
          follow(socket, spots, folder, guide).then(
            () => undefined,
            (error: unknown) => error as Error,
          ),
        );
      });
      listenIn(folder, server);
      return { ...under?.env?.(folder), [VARIABLE.spots]: own, ASAN_OPTIONS: QUIET_OPTIONS };
    },
  };
  try {
    return await execute(prepared, launch, async (execution) => {
      // What the test started has ended with it, so each talk ends too.
      const failure = (await Promise.all(talks)).find(Boolean);
      if (failure) throw failure;
      return read(execution);
    });
  } finally {
    for (const socket of sockets) socket.destroy();
    if (server.listening) await once(server.close(), 'close');
  }
}
