// The harness itself is plain JavaScript, so that scripts can use it with nothing but Node.
export { launchApp } from './launch.mjs'
