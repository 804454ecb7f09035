#!/usr/bin/env node
// The `holdfast` command. It is CommonJS because Node starts that sooner than an ES module.

function fail(error) {
  process.stderr.write(`error: internal error: ${error?.message ?? error}\n`);
  process.exit(4);
}

// Should the run be cut short in any other way, it must not pass for a proof.
process.exitCode = 4;
process.on("uncaughtException", fail);

require("./load.cjs")(`${__dirname}/../dist`)
  .main(process.argv.slice(2))
  .then((code) => process.exit(code), fail);
