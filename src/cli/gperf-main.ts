// `keyscope gperf` as one executable, which is what build systems look for.
import { runGperf } from './gperf-command';
import { runProgram } from './run-program';

runProgram('keyscope-gperf', () => runGperf(process.argv.slice(2)));
