// For the linter, whose plain compiler cannot read these files as vue-tsc does.
declare module '*.vue' {
  import type { Component } from 'vue'
  const component: Component
  export default component
}
