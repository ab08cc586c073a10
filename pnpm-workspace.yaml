packages:
  - packages/*
  - layouts/*
  - apps/*

# `npm start` and `npm test` work on a fresh clone because every `pnpm run` installs first.
verifyDepsBeforeRun: install
updateNotifier: false
# Lets scripts set a variable in the same way on Windows.
shellEmulator: true
# Their binaries come as optional dependencies, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - sharp

catalog:
  preact: ^11.3.0
  valibot: ^1.6.0
