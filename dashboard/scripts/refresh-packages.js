// Quinoa installs packages only where node_modules is missing. This also covers a lock file that has changed since.
import { execSync } from 'node:child_process'
import { statSync } from 'node:fs'

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

if (changed('package-lock.json') > changed('node_modules/.package-lock.json') + 1000) {
  execSync('npm ci --include=dev', { stdio: 'inherit' })
}
