/** A worker says when it starts on a request, so that the time it takes to load is not held against it. */
export type Message<Result> = { readonly kind: 'started' } | Done<Result> | Failed;

export interface Done<Result> {
  readonly kind: 'done';
  readonly result: Result;
}

export interface Failed {
  readonly kind: 'failed';
  readonly reason: string;
}

/** Makes this worker answer each request with the result of `work`. */
export function answerWith<Request, Result>(work: (request: Request) => Result | Promise<Result>): void {
  const send = (message: Message<Result>) => postMessage(message);
  addEventListener('message', async ({ data }) => {
    send({ kind: 'started' });
    try {
      send({ kind: 'done', result: await work(data) });
    } catch (error) {
      send({ kind: 'failed', reason: error instanceof Error ? error.message : String(error) });
    }
  });
}
