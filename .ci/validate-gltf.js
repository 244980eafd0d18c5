// Prints what the Khronos validator finds in a .glb file, and fails on any error or warning.
import { readFileSync } from "node:fs";
import validator from "gltf-validator";

const { issues } = await validator.validateBytes(new Uint8Array(readFileSync(process.argv[2])));
console.log(JSON.stringify(issues, null, 1));
process.exitCode = issues.numErrors + issues.numWarnings > 0 ? 1 : 0;
