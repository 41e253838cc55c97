/** A workspace, as long work sees it: something that may want to hear how far the work has got. */
type Listener = object & { progress?: (message: string) => void };

export const reportProgress = (workspace: Listener, message: string): void =>
  workspace.progress?.(message);

export function onProgress(workspace: Listener, show: (message: string) => void): void {
  workspace.progress = show;
}
