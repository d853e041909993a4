// The script of the library's workers. The build bundles it into a string, worker.built.ts.
import type { Port } from './protocol';
import { serve } from './serve';

declare const port: Port;

serve(port);
