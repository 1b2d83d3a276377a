// npm runs this before it packs Furrow, and when it installs Furrow from git.
import { installPackages } from './npm-packages.mjs'

installPackages()
await import('./build-cli.mjs')
