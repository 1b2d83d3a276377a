import { installSystemPackages, windowLibraries } from '../../build/system-packages.mjs'

/** Before any test, since only one program at a time can install packages. */
export default function setUp() {
  const forTheDesktop = ['xvfb', 'xdotool', 'unzip', 'desktop-file-utils', 'shared-mime-info']
  installSystemPackages([...windowLibraries, ...forTheDesktop, 'git', 'wine', 'wine64'])
}
