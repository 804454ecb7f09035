#!/usr/bin/env node
// The `holdfast` command. It is CommonJS because Node starts that sooner than an ES module.

function fail(error) {
  process.stderr.write(`error: internal error: ${error?.message ?? error}\n`);
  process.exit(4);
}

// Should the run be cut short in any other way, it must not pass for a proof.
process.exitCode = 4;
process.on("uncaughtException", fail);

// Reading a code cache takes time, so each dialect has its own. A wrong guess costs only some compiling.
const args = process.argv.slice(2);
const likelyDialect = args.some((arg) => arg === "vercors" || arg.endsWith(".pvl")) ? "vercors" : "verifast";
const { main } = require("./load.cjs")(`${__dirname}/../dist`, likelyDialect);

// Most runs end before optimised code repays its compilation, so V8 is told to wait longer. The flag is that of Node 20,
// and it is set only now because a code cache is valid only under the flags that it was made with.
// `node:v8` takes several milliseconds to load, and on Node 20 the binding behind it is within reach.
if (process.version.startsWith("v20.")) {
  process.noDeprecation = true;
  process.binding("v8").setFlagsFromString("--interrupt-budget=1500000");
}

main(args).then((code) => process.exit(code), fail);
