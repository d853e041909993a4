// For `workerd test`, which calls this handler as it would a request's.
import { conform } from './conformance';

export default {
  async test(): Promise<void> {
    console.log(JSON.stringify(await conform(globalThis.Worker)));
  },
};
