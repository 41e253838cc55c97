// Lends long work the machine's second core.
import { parentPort, Worker } from 'node:worker_threads';
import { buildId } from '../values/build-id.ts';
import { errorCode, Refusal } from '../values/errors.ts';
import { whileWaiting } from '../values/heartbeat.ts';
import { launcher } from './launcher.ts';
import { threadCommand } from './own-commands.ts';

/**
 * Work that either thread can do. Its input and output are plain data, which is copied between them.
 * It may be run again if the thread dies. Each is listed by its name in src/app/thread-jobs.ts.
 */
export interface ThreadJob<Input, Output> {
  readonly name: string;
  readonly run: (input: Input) => Output | Promise<Output>;
}

interface JobRequest {
  readonly id: number;
  readonly name: string;
  readonly input: unknown;
}

/** An error loses its class between threads. */
interface JobFailure extends Pick<Refusal, 'message'> {
  readonly refusal?: Pick<Refusal, 'details' | 'field'>;
  readonly code?: string;
}

interface JobReply {
  readonly id: number;
  readonly output?: unknown;
  readonly failure?: JobFailure;
}

const failureOf = (error: unknown): JobFailure => ({
  message: error instanceof Error ? error.message : String(error),
  refusal: error instanceof Refusal ? { details: error.details, field: error.field } : undefined,
  code: errorCode(error),
});

const errorOf = ({ message, refusal, code }: JobFailure): Error =>
  refusal ? new Refusal(message, refusal) : Object.assign(new Error(message), code && { code });

export interface JobResult<Output> {
  /** Waits for the job, with progress shown and Ctrl-C heeded. */
  result(): Promise<Output>;
}

/**
 * A worker thread, which takes about a tenth of a second to load the program, so start it early.
 * Close it when done. Without a thread, as when the program is run from its sources or the account
 * may start no more, each job is done in this one when its result is asked for.
 */
export class SecondThread {
  private worker: Worker | undefined;
  private readonly waiting = new Map<number, (reply?: JobReply) => void>();
  private lastId = 0;

  constructor({ isWorthStarting = true } = {}) {
    if (!isWorthStarting || buildId === undefined) return;
    try {
      this.worker = new Worker(launcher(), { argv: [threadCommand] })
        .on('message', (reply: JobReply) => this.waiting.get(reply.id)?.(reply))
        .on('error', () => this.close())
        .on('exit', () => this.close());
    } catch (error) {
      if (errorCode(error) === undefined) throw error;
    }
  }

  /** Jobs are begun in the order that they are given. */
  start<Input, Output>(job: ThreadJob<Input, Output>, input: Input): JobResult<Output> {
    const replied = this.ask(job, input);
    return {
      async result() {
        const reply = await whileWaiting(replied);
        if (reply?.failure) throw errorOf(reply.failure);
        return reply ? (reply.output as Output) : job.run(input);
      },
    };
  }

  close(): void {
    void this.worker?.terminate();
    this.worker = undefined;
    for (const resolve of this.waiting.values()) resolve();
  }

  /**
   * Does one job that nobody waits for, on a thread of its own, which does not keep the program from
   * ending. If there is no thread or the job fails, it gives nothing.
   */
  static async inBackground<Input, Output>(
    job: ThreadJob<Input, Output>,
    input: Input,
  ): Promise<Output | undefined> {
    const thread = new SecondThread();
    thread.worker?.unref();
    const reply = await thread.ask(job, input);
    thread.close();
    return reply?.output as Output | undefined;
  }

  private ask({ name }: Pick<JobRequest, 'name'>, input: unknown): Promise<JobReply | undefined> {
    const { worker } = this;
    if (!worker) return Promise.resolve(undefined);
    const id = ++this.lastId;
    return new Promise<JobReply | undefined>((resolve) => {
      this.waiting.set(id, resolve);
      worker.postMessage({ id, name, input } satisfies JobRequest);
    }).finally(() => this.waiting.delete(id));
  }
}

/** Each job by its name, loaded when it is first asked for. */
export type ThreadJobs = Readonly<Record<string, () => Promise<ThreadJob<never, unknown>>>>;

/** The inside of the thread. */
export function serveJobs(jobs: ThreadJobs): void {
  const replyTo = async ({ id, name, input }: JobRequest): Promise<JobReply> => {
    try {
      const job = await jobs[name]?.();
      if (!job) throw new Error(`there is no thread job named ${name}`);
      return { id, output: await job.run(input as never) };
    } catch (error) {
      return { id, failure: failureOf(error) };
    }
  };
  parentPort?.on('message', (request: JobRequest) => {
    void replyTo(request).then((reply) => parentPort?.postMessage(reply));
  });
}
