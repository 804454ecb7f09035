// Runs the bundle in the given folder on one dialect's examples, then saves what V8 has compiled as a code cache.
const { writeFileSync } = require("node:fs");
const load = require("../bin/load.cjs");

const RUNS = {
  verifast: [
    ["verifast", "-c", "examples/Account.java"],
    [
      "verify",
      "examples/Stacks.java",
      "examples/LinkedQueue.java",
      "examples/BinarySearch.java",
      "examples/TicketOffice.java",
    ],
  ],
  vercors: [
    ["vercors", "examples/Differences.pvl"],
    ["verify", "examples/Thermostat.java", "examples/Reversal.java", "examples/Chain.java"],
  ],
};

async function warmUp(folder, dialect) {
  const { main, makeCache } = load(folder, dialect);
  const silent = { write() {}, isTerminal: false };
  for (const args of RUNS[dialect]) await main(args, { out: silent, err: silent, env: {} });
  writeFileSync(`${folder}/${dialect}.cache`, makeCache());
  process.exit(0);
}

warmUp(process.argv[2], process.argv[3]);
