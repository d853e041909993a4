// The same, with the backend picked while the script starts up, when workerd still compiles WebAssembly.
import { activeBackend } from 'keccak-sponge/backend';

export { default } from './workerd';

activeBackend();
