// Lets arithmetic that knows nothing of the operator be stopped. See `Workspace.watching`.

let listener: ((beats: number) => void) | undefined;
let beats = 0;

/** Called for each of many items. It may throw `Stopped`, so nothing may be half done. */
export function heartbeat(): void {
  if (listener && ++beats % 64 === 0) tell();
}

function tell(): void {
  const listening = listener;
  if (!listening) return;
  // The listener may paint a screen, whose own work must not call it again.
  listener = undefined;
  try {
    listening(beats);
  } finally {
    listener = listening;
  }
}

const waitingBeatMs = 100;

/** Waits for work that goes on elsewhere, and can be stopped meanwhile. */
export async function whileWaiting<T>(work: Promise<T>): Promise<T> {
  const done = work.then((value) => ({ value }));
  for (;;) {
    let timer: NodeJS.Timeout | undefined;
    const beat = new Promise<void>((resolve) => (timer = setTimeout(resolve, waitingBeatMs)));
    const first = await Promise.race([done, beat]).finally(() => clearTimeout(timer));
    if (first) return first.value;
    tell();
  }
}

export async function withHeartbeat<T>(
  listen: (beats: number) => void,
  work: () => T | Promise<T>,
): Promise<T> {
  const earlier = listener;
  [listener, beats] = [listen, 0];
  try {
    return await work();
  } finally {
    listener = earlier;
  }
}

/** As `withHeartbeat`, for work that never waits. */
export function withHeartbeatNow<T>(listen: (beats: number) => void, work: () => T): T {
  const earlier = listener;
  [listener, beats] = [listen, 0];
  try {
    return work();
  } finally {
    listener = earlier;
  }
}
