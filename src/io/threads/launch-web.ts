import type { Launcher, Reply } from './protocol';

let scriptUrl: string | undefined;

/** Web workers, from a `blob:` URL. */
export const launcher: Launcher = {
  cores: () => globalThis.navigator?.hardwareConcurrency ?? 1,
  launch(script, onReply, onDeath) {
    scriptUrl ??= URL.createObjectURL(new Blob(['const port = self;', script], { type: 'text/javascript' }));
    const worker = new Worker(scriptUrl);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => onReply(data);
    worker.onmessageerror = () => onDeath(new Error('keccak-sponge: a reply from a worker was unreadable'));
    worker.onerror = (event) => {
      event.preventDefault();
      onDeath(new Error(`keccak-sponge: a worker failed: ${event.message}`));
    };
    return {
      post: (request, transfer) => worker.postMessage(request, transfer),
      setBusy: () => undefined,
      terminate: () => worker.terminate(),
    };
  },
};
