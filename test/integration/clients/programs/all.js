// Each export uses one client as its users do, and returns what that gave. None knows of this library.
export * from './ethers.js';
export * from './post-quantum.js';
export * from './trees.js';
export { default as viem } from './viem.js';
