// Measures the command in its arguments and prints the figures as JSON. Linux counts a parent's memory towards its
// child's peak, so a benchmark that has held much measures through this small process.
import { measure } from "./measure.ts";

console.log(JSON.stringify({ ...measure(process.argv.slice(2)), output: undefined }));
