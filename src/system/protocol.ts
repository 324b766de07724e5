// Made by `npm run bundle` from runtime/protocol.h.

export const VARIABLE = {
  /** ts -> preload: how each of our variables begins. A child that clears its environment gets them back. */
  prefix: 'GRINDGATE_',
  /** ts -> preload, start, trials, balance: the run's folder. It also tells which processes belong to the run. */
  run: 'GRINDGATE_RUN',
  /** ts -> preload, faults, balance: the folder under which the project's programs are. */
  root: 'GRINDGATE_ROOT',
  /** ts -> preload: patterns of the programs that stay native, with commas between them. */
  skip: 'GRINDGATE_SKIP',
  /** ts -> preload: the programs that stay native since they are tests of their own. Each path ends a line. */
  elsewhere: 'GRINDGATE_ELSEWHERE',
  /** ts -> preload: the interpreters to start under Valgrind, since they open the project's library. Each ends a line. */
  hosts: 'GRINDGATE_HOSTS',
  /** ts -> nobody: fills the environment to whole pages. */
  pad: 'GRINDGATE_PAD',
  /** preload -> start: WORD_ALONE or WORD_SERVER, for a start with a shortcut. The program never sees it. */
  start: 'GRINDGATE_START',
  /** ts -> trace: the file to which a process appends what it starts, reads and writes. */
  trace: 'GRINDGATE_TRACE',
  /** ts -> preload, Cargo's runners: during a build, the folder for recordings, which takes the place of the run's. */
  record: 'GRINDGATE_RECORD',
  /** ts -> preload: during a build, a regular expression for the tests that are recorded and need not run. */
  testName: 'GRINDGATE_TEST_NAME',
  /** ts -> preload: during a build, the programs that are recorded and seem to pass. Each path ends a line. */
  pretend: 'GRINDGATE_PRETEND',
  /** ts -> preload: during a build, the seconds after which a recorded program is ended. */
  timeout: 'GRINDGATE_TIMEOUT',
  /** ts -> the runner of doctests: the folder in which it keeps their programs. */
  copies: 'GRINDGATE_COPIES',
  /** ts -> preload: set in a counting run, in which it must do nothing. */
  counting: 'GRINDGATE_COUNTING',
  /** ts -> steady: a file that stands in for /dev/urandom. If it is set, all sources of random bytes repeat. */
  noise: 'GRINDGATE_NOISE',
  /** ts -> steady: the process id that the test sees, or 0 for its own. If it is set, the clocks repeat. */
  pin: 'GRINDGATE_PIN',
  /** ts -> steady: set if each test case has a thread of its own. */
  caseThreads: 'GRINDGATE_CASE_THREADS',
  /** ts -> faults: WORD_DISK_FULL, or which allocation fails. ts -> trials: the key of a site that fails in the test. */
  fault: 'GRINDGATE_FAULT',
  /** ts -> trials: the file that holds a `struct plan`. PLACE_CODE is beside it. */
  plan: 'GRINDGATE_PLAN',
  /** ts -> traps: a folder of notes on the project's objects. Each has a number for the object, and then addresses. */
  traps: 'GRINDGATE_TRAPS',
  /** ts -> detours: a folder of notes on the project's objects. Each is a list of `struct spot`. */
  spots: 'GRINDGATE_SPOTS',
  /** ts -> the user's tests: the folder with the built programs. */
  buildDir: 'GRINDGATE_BUILD_DIR',
  /** ts -> the user's `runner`: the `valgrind` setting. */
  valgrind: 'GRINDGATE_VALGRIND',
  /** ts -> the user's `runner`: the copy of the repository. */
  workspace: 'GRINDGATE_WORKSPACE',
  /** ts -> the user's `runner`: the folder that Valgrind writes to. */
  out: 'GRINDGATE_OUT',
  /** ts -> the user's `runner`: the test's folder, as a path inside the container. */
  cwd: 'GRINDGATE_CWD',
  /** ts -> the user's `runner`: the path of FILE_ENV. */
  envFile: 'GRINDGATE_ENV_FILE',
  /** ts -> the user's `runner`: "yes" or "no". */
  allowAslr: 'GRINDGATE_ALLOW_ASLR',
} as const;

export const FILE = {
  /** ts -> preload: a list of Valgrind and its options, with which to start the project's programs again. */
  launch: 'launch',
  /** ts -> preload: a list of start's library, the small libc, a server's, the servers' folder, and if it is a program. */
  shortcuts: 'shortcuts',
  /** ts -> preload: WORD_ALL; or WORD_THIN, a time and a step in milliseconds; or WORD_ONLY and a line for each start. */
  sample: 'sample',
  /** ts -> the user's `runner`: the NAME=value lines that the test needs. */
  env: 'env',
  /** Valgrind -> ts: what it says in words. A server has one in its own folder. */
  log: 'log',
  /** preload -> ts: under FILE_SAMPLE, a line for each start: its command's hash, 1 if it is measured, and its id. */
  starts: 'starts',
  /** preload -> ts: a list of the project's programs that some process started. */
  started: 'started',
  /** preload -> ts: a list of the project's programs that it started again under Valgrind. */
  launched: 'launched',
  /** preload -> ts: a list of the project's libraries that a native program of the machine's was linked to. */
  linked: 'linked',
  /** preload -> ts: a list of the project's libraries that such a program opened while it ran. */
  opened: 'opened',
  /** preload -> ts: a list of the programs that opened those. */
  hosts: 'hosts',
  /** preload -> ts: exists if a forked process did not behave as a fresh one would, so the run must be repeated. */
  afresh: 'afresh',
  /** balance -> ts: a line for each process, with the bytes and descriptors that it ended with. */
  balance: 'balance',
  /** traps -> ts: pairs of 64 bits: an object's number, and an address that ran, or 0 once it is watched. */
  sprung: 'sprung',
  /** ts -> detours: the socket on which a process sends `struct news`, and gets `struct order`. */
  guide: 'guide',
} as const;

export const SUFFIX = {
  /** Valgrind -> ts: its report. preload renames PID.xml to PID.N.xml once the program's own code runs. */
  xml: '.xml',
  /** start -> ts: a list of the process that stands in for this one, that one's parent, the server, and the arguments. */
  forked: '.forked',
  /** ledger -> ts: the fates of the process's resources. A number stands between the id and this. */
  ledger: '.ledger',
  /** preload -> preload: exists while the process would have its heap searched before it is killed. */
  ready: '.ready',
  /** preload -> preload: the process is not in the sample, and is about to start natively. */
  native: '.native',
  /** preload -> ts: a recording has no suffix. It lists named files, WORD_FED or "", folder, argc, argv, and variables. */
  recording: '',
  /** preload -> ts: the recorded program exited with 0. */
  passed: '.passed',
  /** preload -> ts: the recorded program was not run, since it is named like a test. */
  skipped: '.skipped',
  /** corpus -> ts: follows the name of a list of inputs. It has a byte for each input that was started. */
  done: '.done',
} as const;

export const WORD = {
  /** preload -> start: this Valgrind runs one command. */
  alone: 'alone',
  /** preload -> start: this Valgrind forks for each command. */
  server: 'server',
  /** ts -> preload: measure every start. */
  all: 'all',
  /** ts -> preload: measure ever fewer starts. */
  thin: 'thin',
  /** ts -> preload: measure the first start, and those that follow this word as "HASH NTH". */
  only: 'only',
  /** preload -> ts: the recorded program had a file or a pipe for its input. */
  fed: 'fed',
  /** ts -> faults: writes to files fail. */
  diskFull: 'disk-full',
  /** trials -> ts: the product returned to the test. */
  returned: 'returned',
  /** trials -> ts: the process aborted or exited. */
  stopped: 'stopped',
} as const;

export const EVENT = {
  /** trace -> ts: this program began to run in the process. */
  began: 'b',
  /** trace -> ts: a program was given this argument. */
  argument: 'a',
  /** trace -> ts: the program's standard input is this file or pipe. */
  input: 'i',
  /** trace -> ts: its standard output is this file or pipe. */
  output: 'o',
  /** trace -> ts: the loader gave it this library. */
  loaded: 'l',
  /** trace -> ts: it opened this file for reading. */
  read: 'r',
  /** trace -> ts: it looked for this path, which is there. */
  found: 'f',
  /** trace -> ts: it looked for this path, which is not there. */
  missed: 'm',
  /** trace -> ts: it listed this folder. */
  listed: 'd',
  /** trace -> ts: it made this path, or opened it for writing. */
  wrote: 'w',
  /** trace -> ts: it removed this path. */
  removed: 'u',
  /** trace -> ts: the process calls exec, so EVENT_BEGAN or EVENT_EXEC_FAILED is due. */
  exec: 'x',
  /** trace -> ts: that call returned. */
  execFailed: 'y',
  /** trace -> ts: posix_spawn made the process, whose EVENT_BEGAN is due or has come. */
  spawned: 's',
} as const;

export const TRACE = {
  /** trace -> ts: follows the file's name. This exists if an event could not be written. */
  gap: '.gap',
  /** ts -> trace: follows the file's name. Zeros, in which the processes keep what they need not tell again. */
  seen: '.seen',
  /** ts -> trace: the size of that. */
  seenBytes: 4194304,
} as const;

export const PLACE = {
  /** ts -> preload: under VARIABLE_ROOT, the folder of all that is ours, the runs' folders included. */
  io: 'io',
  /** ts -> preload: the pipes that take a command's output. */
  pipes: 'io/pipes',
  /** ts -> preload, start: how the folder of each small C library begins. */
  smallLibc: 'io/small-libc',
  /** ts -> trials: a folder of notes on the project's objects. Each is a list of `struct range`. */
  code: 'code',
  /** ts -> preload, start, trials: how a library's file begins. Its folder's name and ".so" follow. */
  library: 'grindgate-',
  /** start -> ts: a server looks for this path, to show in Valgrind's trace of system calls where a program begins. */
  forkMark: '/grindgate-forks',
} as const;

export const MESSAGE = {
  /** preload -> ts: the heap was searched, and an exec follows. */
  searched: 'grindgate searched',
  /** preload -> ts: that exec failed. */
  resumed: 'grindgate resumed',
  /** preload -> ts: another process asked for this one to be killed. */
  killed: 'grindgate killed',
  /** resources -> ts: the process ends with this many mapped pages, and this many threads that were not joined. */
  left: 'grindgate left',
  /** trials -> ts: the process has loaded some of the project's code. */
  watching: 'grindgate watching',
  /** trials -> ts: a trial begins. Then: key, 1 if inlined in a test, route, `enum call_kind`, `enum outcome`, call. */
  trial: 'grindgate trial',
  /** trials -> ts: a control begins, with the fields of its trial. */
  control: 'grindgate control',
  /** trials -> ts: a trial or a control ends. Then WORD_RETURNED or WORD_STOPPED. */
  end: 'grindgate end',
  /** trials -> ts: a trial gave no answer. Then: `enum ending`, route, `enum call_kind`, `enum outcome`, call. */
  unanswered: 'grindgate unanswered',
} as const;

export const FUNCTION = {
  /** trials -> ts: how the names of our functions begin, where a stack may show them. */
  prefix: 'grindgate_',
  /** preload, start, trials -> ts: a descriptor that was opened under it is none of the program's. */
  inherit: 'grindgate_inherit',
  /** faults, trials -> ts, GDB: a call is made to fail here. */
  fault: 'grindgate_fault',
  /** work -> ts: its count is what the test asked of the allocator. */
  allocatorDemand: 'grindgate_allocator_demand',
  /** work -> ts: its count is what the test asked of the string functions. */
  stringDemand: 'grindgate_string_demand',
} as const;

export const OPTION = {
  /** ts -> ledger: the folder with the project's sources and programs follows. */
  project: '--project=',
  /** ts -> ledger: the folder to write to follows. */
  reports: '--reports=',
  /** ts -> ledger: also count the bad accesses to blocks. */
  accesses: '--accesses',
  /** ts -> ledger: also tell by which ways each function could reach what it lost. */
  ways: '--ways',
} as const;

export const DESCRIPTOR = {
  /** ledger, trials, detours -> the program: the number of its first descriptor. Such numbers are rare in memory. */
  first: 811,
  /** ledger, trials -> the program: the last that is followed, which is as far as `select` goes. */
  last: 1023,
} as const;

export const LEDGER = {
  /** resources -> ledger: the program has mapped this address and size. */
  mapped: 1279524864,
  /** resources -> ledger: it starts a joinable thread, whose handle will be at this address. */
  startingThread: 1279524865,
  /** resources -> ledger: it has joined or detached the thread with this handle. */
  releasedThread: 1279524866,
  /** resources -> ledger: it keeps the block at this address on purpose. */
  ignore: 1279524867,
  /** trials, detours -> ledger: this process is such a fork, and only what it loses from now on counts. */
  trial: 1279524868,
} as const;

export const RESOURCE = {
  /** ledger -> ts: a record that is not in use. */
  none: 0,
  /** ledger -> ts: a block on the heap. */
  block: 1,
  /** ledger -> ts: a file descriptor. */
  descriptor: 2,
  /** ledger -> ts: what `mmap` gave. */
  mapping: 3,
  /** ledger -> ts: a thread that can be joined. */
  thread: 4,
} as const;

export const FATE = {
  /** ledger -> ts: nothing leads to it at exit. */
  lost: 1,
  /** ledger -> ts: a running function or thread does. */
  frame: 2,
  /** ledger -> ts: a static variable in one of the project's files does. */
  static: 3,
  /** ledger -> ts: one in another library's file does. */
  library: 4,
  /** ledger -> ts: other memory does, such as a thread-local variable. */
  elsewhere: 5,
  /** ledger -> ts: the program said that it keeps it on purpose. */
  ignored: 6,
} as const;

export const MOMENT = {
  /** ledger -> ts: a call gave it, and its caller did not keep it. */
  call: 1,
  /** ledger -> ts: the function that held it returned. */
  return: 2,
  /** ledger -> ts: that function was left without a return. */
  exception: 3,
  /** ledger -> ts: its holder was overwritten. */
  overwrite: 4,
  /** ledger -> ts: the block that held it was freed. */
  free: 5,
} as const;

export const ACCESS = {
  /** ledger -> ts: a read beside a block, or in a freed one. */
  read: 0,
  /** ledger -> ts: such a write. */
  write: 1,
  /** ledger -> ts: a free of what is no block, or no longer one. */
  free: 2,
} as const;

export const GIVING = {
  /** ledger -> ts: Rust code did not give it up. */
  upNone: 0,
  /** ledger -> ts: it called `forget` or `leak`. */
  upForget: 1,
  /** ledger -> ts: it called `into_raw` or the like. */
  upRaw: 2,
} as const;

export const CALL = {
  /** ts -> trials -> ts: `malloc` and the like. */
  allocation: 1,
  /** ts -> trials -> ts: a `new` that throws. */
  throwing: 2,
  /** ts -> trials -> ts: opening, reading or writing. */
  inputOutput: 4,
} as const;

export const OUTCOME = {
  /** trials -> trials: the call is made as usual. */
  succeeds: 0,
  /** trials -> ts: the call fails. */
  fails: 1,
  /** trials -> ts: the call finds the end of its input. */
  endsEarly: 2,
} as const;

export const ENDING = {
  /** trials -> trials: it lost nothing, and wrote no report. */
  clean: 100,
  /** trials -> trials: it wrote a report. */
  showsSomething: 101,
  /** trials -> trials: a signal ended it. */
  died: 102,
  /** trials -> ts: it could not be kept apart from the test. */
  cannotIsolate: 103,
  /** trials -> ts: it tried something that would be felt outside it. */
  reachesOut: 104,
  /** trials -> ts: it ran out of time. */
  tooSlow: 105,
  /** trials -> ts: it left the product by `longjmp`. */
  jumpedOut: 106,
  /** trials -> ts: Valgrind ended in some other way. */
  vanished: 107,
} as const;

export const RANGE = {
  /** ts -> trials: a test's code. */
  test: 1,
  /** ts -> trials: a function of the product. */
  product: 2,
  /** ts -> trials: the product's code within a test's function. */
  inlinedInTest: 4,
  /** ts -> trials: the plan's `in_focus` applies to the calls under it. */
  inFocus: 8,
  /** ts -> trials: a call that is made through it is not under the focus. */
  offPath: 16,
  /** ts -> trials: a C++ constructor. */
  constructor: 32,
} as const;

export const PLAN = {
  /** ts -> trials: how many routes a plan has room for. */
  mostRoutes: 256,
  /** trials -> trials: how many tried sites a plan has room for. */
  slots: 65536,
} as const;

export const SPOT = {
  /** ts -> detours: the product's code. A detour tells whether it ran. */
  product: 1,
  /** ts -> detours: a test's code. */
  test: 2,
  /** ts -> detours: changed code. Unless the control ran it, every detour that runs it says so. */
  aim: 4,
  /** ts -> detours: a function begins here. The process stops when a test calls it. */
  entry: 8,
  /** ts -> detours: the process stops at this conditional jump, which is a step too. */
  branch: 16,
  /** ts -> detours: the process notes each time that it comes by. */
  step: 32,
  /** ts -> detours: it is its function's first step. */
  first: 64,
  /** ts -> detours: it has a trap in the test too. With SPOT_AIM, it gives NEWS_RAN. */
  watched: 128,
} as const;

export const NEWS = {
  /** detours -> ts: the process has stopped, and waits for orders. Its six registers for arguments follow. */
  stopped: 1,
  /** detours -> ts: a watched spot ran. The number of the entry that the test had called follows. */
  ran: 2,
  /** detours -> ts: the bytes that were asked for follow, as far as they could be read. */
  bytes: 3,
  /** detours -> ts: a detour has ended. A `struct result` follows. */
  ended: 4,
  /** detours -> ts: a detour waits for a debugger. Any order lets it go on. */
  waiting: 5,
} as const;

export const ORDER = {
  /** ts -> detours: go on. */
  resume: 1,
  /** ts -> detours: go on, and never stop here again. */
  forget: 2,
  /** ts -> detours: send `length` bytes from the address that follows. */
  read: 3,
  /** ts -> detours: send up to `length` bytes that are left in the stream at that address. */
  readStream: 4,
  /** ts -> detours: change nothing. */
  control: 5,
  /** ts -> detours: point the register `target` to a copy of the bytes that follow. */
  copy: 6,
  /** ts -> detours: write them where it points. */
  overwrite: 7,
  /** ts -> detours: point it to a `std::string` of them. */
  string: 8,
  /** ts -> detours: point it to a `std::vector` of them. */
  vector: 9,
  /** ts -> detours: point it to a stream of the file that they name. */
  stream: 10,
  /** ts -> detours: have the descriptor `target` lead to that file. */
  descriptor: 11,
  /** ts -> detours: have the `std::streambuf` whose address is the first 8 bytes give the others. */
  streamBuffer: 12,
  /** ts -> detours: go on at `target` bytes, which may be negative, from the branch. */
  jump: 13,
} as const;

export const DETOUR = {
  /** detours -> ts: it exited, aborted, or tried something that would be felt outside it. */
  stopped: 0,
  /** detours -> ts: the function returned, or was left by an exception. */
  returned: 1,
  /** detours -> ts: it crashed, or AddressSanitizer found a bad access. */
  crashed: 2,
  /** detours -> ts: it ran out of time. */
  tooSlow: 3,
  /** detours -> ts: it could not be kept apart from the test, or did not find a leak that was planted in it. */
  broken: 4,
} as const;

export const RESULT = {
  /** detours -> ts: the room in each short list of a result. */
  mostListed: 64,
  /** detours -> ts: the room for the spots that ran. */
  mostSpots: 8192,
} as const;

export const RANGE_LAYOUT = {
  bytes: 16,
  offsets: {
    /** ts -> trials: its first address, from the object's base. */
    start: 0,
    /** ts -> trials: the address after its last. */
    end: 4,
    /** ts -> trials: bits of `enum range_flag`. */
    flags: 8,
    /** ts -> trials: a hash of its function's name. */
    name: 12,
  },
} as const;

export const PLAN_LAYOUT = {
  bytes: 263204,
  offsets: {
    /** ts -> trials: the bits of `enum call_kind` to try anywhere. */
    everywhere: 0,
    /** ts -> trials: those to try under a function that is in focus. */
    inFocus: 4,
    /** ts -> trials: how long a trial may take. With 0, none is made. */
    milliseconds: 8,
    /** ts -> trials: 1 if a call is another site at each of the first few depths of a recursion. */
    tellsDepths: 12,
    /** ts -> trials -> ts: how many more sites to try. Below 0, it counts those that were left out. */
    sitesLeft: 16,
    /** trials -> ts: 1 if a site was met within a recursion. */
    sawRecursion: 20,
    /** ts -> trials: 1 if each call that a function in focus makes has only a sample of the sites under it tried. */
    samples: 24,
    /** ts -> trials: how many of the first `routes` have all their sites tried, in the sample or not. */
    sureCount: 28,
    /** ts -> trials: how many of `routes` are filled. With none but the sure ones, every route is tried. */
    routeCount: 32,
    /** ts -> trials: the only routes to try. A route is a hash of the functions on a stack. */
    routes: 36,
    /** trials -> trials: a hash table of the keys of the sites that some process has tried. */
    tried: 1060,
  },
} as const;

export const SPOT_LAYOUT = {
  bytes: 16,
  offsets: {
    /** ts -> detours: its first address, from the object's base. */
    start: 0,
    /** ts -> detours: the address after its last. */
    end: 4,
    /** ts -> detours: bits of `enum spot_flag`. */
    flags: 8,
    /** ts -> detours -> ts: its name in messages, from 1. */
    number: 12,
  },
} as const;

export const NEWS_LAYOUT = {
  bytes: 16,
  offsets: {
    /** detours -> ts: an `enum news_kind`. */
    kind: 0,
    /** detours -> ts: the spot's number. */
    spot: 4,
    /** detours -> ts: the id of the process that it is about. */
    process: 8,
    /** detours -> ts: how many bytes follow. */
    size: 12,
  },
} as const;

export const ORDER_LAYOUT = {
  bytes: 36,
  offsets: {
    /** ts -> detours: an `enum order_kind`. */
    kind: 0,
    /** ts -> detours: which argument register, from 0. */
    target: 4,
    /** ts -> detours: the input's length, without any zero that ends it. */
    length: 8,
    /** ts -> detours: the register that gets the length, or -1. */
    lengthTarget: 12,
    /** ts -> detours: the register that gets the address of the input's end, or -1. */
    endTarget: 16,
    /** ts -> detours: how many registers hold the function's result. */
    results: 20,
    /** ts -> detours: the entry of the test's later call whose return ends the detour, or 0 for this call. */
    later: 24,
    /** ts -> detours: 1 if the detour is to wait for a debugger. */
    isDebugged: 28,
    /** ts -> detours: how many bytes follow. */
    size: 32,
  },
} as const;

export const RESULT_LAYOUT = {
  bytes: 33552,
  offsets: {
    /** detours -> ts: an `enum detour_end`. */
    end: 0,
    /** detours -> ts: the blocks that it allocated or had to search. It is the same on every machine. */
    work: 4,
    /** detours -> ts: the blocks and descriptors that nothing holds any more. */
    lost: 8,
    /** detours -> ts: for the first of them, the step of the branch's function that acquired it, or 0. */
    origins: 12,
    /** detours -> ts: the spots on the stack of a crash, the innermost first, and then zeros. */
    stack: 268,
    /** detours -> ts: the start of AddressSanitizer's report, or the signal's name, as text. */
    report: 524,
    /** detours -> ts: how many of `ran` are filled and sent. */
    ranCount: 780,
    /** detours -> ts: the spots that no earlier detour from this stop ran, and those with SPOT_AIM. */
    ran: 784,
  },
} as const;
