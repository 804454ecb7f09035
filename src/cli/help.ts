/** The help texts. */

export const HELP = `Holdfast proves that Java and PVL programs meet their contracts.

Usage:
  holdfast verify [OPTIONS] PATH...   verify files and folders
  holdfast verifast ARGS              stand in for VeriFast (see holdfast verifast -help)
  holdfast vercors ARGS               stand in for VerCors (see holdfast vercors --help)
  holdfast --help | --version

Options of verify:
  --function NAME           prove only this function, as deposit or Account.deposit; may be repeated
  --format text|json|sarif  the form of the report (default: text)
  --dialect NAME            verifast or vercors (default: told from the annotations)
  --integers machine|math   check for overflow in Java (default), or take integers as unbounded
  --effort N                Z3's resource limit for one goal
  --solver COMMAND          use a native SMT-LIB solver in place of the bundled Z3
  --audit                   have Z3 prove again all that the fast prover proves
  --stats                   show the time by phase and the goals by tier
  --emit core               print the program in the core language, and prove nothing

Examples:
  holdfast verify Account.java
  holdfast verify src --function Account.deposit
  holdfast verify bank.jarsrc --format sarif > holdfast.sarif
  holdfast verify --solver "z3 -in" --stats src
  holdfast verifast -c -disable_overflow_check Account.java
  holdfast vercors Counter.pvl

Exit codes: 0 verified, 1 a proof failed, 2 invalid input, 3 unsupported construct, 4 internal error.
`;

export const VERIFAST_HELP = `Usage: holdfast verifast -c [OPTIONS] FILE...

Verifies .java, .javaspec and .jarsrc files by VeriFast's rules. An option applies to the files after it.

  -c                              do not link; Java programs need it
  -disable_overflow_check         take integers as unbounded
  -allow_assume                   allow assume(...)
  -allow_should_fail              expect an error on each line that is marked //~
  -allow_dead_code                allow statements that no path reaches
  -read_options_from_source_file  read verifast_options{...} from the file's first line
  -focus FILE:LINE                verify only the function at that line
  -I FOLDER                       look for .jarspec files here too
  -prover NAME                    Redux or a Z3; Holdfast's own prover stands in for each
  -stats                          show the time by phase and the goals by tier
  --audit                         have Z3 prove again all that the fast prover proves

VeriFast's other options are refused as unsupported.
`;

export const VERCORS_HELP = `Usage: holdfast vercors [OPTIONS] FILE...

Verifies .java and .pvl files as one program, by VerCors' rules: integers are unbounded, and each
/*[/expect code]*/ ... /*[/end]*/ mark must meet its error.

  -q, --quiet                         print only errors
  --lang java|pvl                     read every file in this language
  --class-path FOLDER|@jre|@source    look for imported classes here too
  --no-std-class-path                 drop @jre and @source from the class path so far
  --no-infer-heap-context-into-frame  a frame block knows only what its contract says
  --dev-no-sat                        allow preconditions that can never hold
  --skip-backend, --skip-translation  check names and types, and prove nothing
  --stats                             show the time by phase and the goals by tier
  --audit                             have Z3 prove again all that the fast prover proves

Options that only tune VerCors' back end or its logging are accepted, and have no effect.
Its other options are refused as unsupported.
`;
