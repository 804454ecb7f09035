// Runs the bundle in the given folder on the examples, then saves all that V8 has compiled as its code cache.
const { readdirSync, existsSync, writeFileSync } = require("node:fs");
const load = require("../bin/load.cjs");

async function warmUp(folder) {
  const { main, makeCache } = load(folder);
  const silent = { write() {}, isTerminal: false };
  const terminal = { out: silent, err: silent, env: {} };
  const examples = existsSync("examples") ? readdirSync("examples").filter((name) => name.endsWith(".java")) : [];
  await main(["verify", "examples"], terminal);
  for (const name of examples.slice(0, 1)) await main(["verifast", "-c", `examples/${name}`], terminal);
  writeFileSync(`${folder}/cli.cache`, makeCache());
  process.exit(0);
}

warmUp(process.argv[2]);
