/*
 * All that the TypeScript side and the C runtime say to each other. `npm run bundle` makes src/system/protocol.ts of
 * it, in which VARIABLE_TEST_NAME is `VARIABLE.testName`.
 *
 * Each entry follows a comment of one line, "writer -> reader: meaning". "ts" is the TypeScript side, and the other
 * names are folders of runtime/. In a file, a "list" is texts that each end in a zero.
 */
#pragma once
#include <stdint.h>

/*
 * Environment variables. A test's `getenv` walks over them, so adding one to a counting run, dropping one or renaming
 * one changes instruction counts, and stored baselines no longer compare equal.
 */

/* ts -> preload: how each of our variables begins. A child that clears its environment gets them back. */
#define VARIABLE_PREFIX "GRINDGATE_"
/* ts -> preload, start, trials, balance: the run's folder. It also tells which processes belong to the run. */
#define VARIABLE_RUN "GRINDGATE_RUN"
/* ts -> preload, faults, balance: the folder under which the project's programs are. */
#define VARIABLE_ROOT "GRINDGATE_ROOT"
/* ts -> preload: patterns of the programs that stay native, with commas between them. */
#define VARIABLE_SKIP "GRINDGATE_SKIP"
/* ts -> preload: the programs that stay native since they are tests of their own. Each path ends a line. */
#define VARIABLE_ELSEWHERE "GRINDGATE_ELSEWHERE"
/* ts -> preload: the interpreters to start under Valgrind, since they open the project's library. Each ends a line. */
#define VARIABLE_HOSTS "GRINDGATE_HOSTS"
/* ts -> nobody: fills the environment to whole pages. */
#define VARIABLE_PAD "GRINDGATE_PAD"
/* preload -> start: WORD_ALONE or WORD_SERVER, for a start with a shortcut. The program never sees it. */
#define VARIABLE_START "GRINDGATE_START"
/* ts -> trace: the file to which a process appends what it starts, reads and writes. */
#define VARIABLE_TRACE "GRINDGATE_TRACE"

/* ts -> preload, Cargo's runners: during a build, the folder for recordings, which takes the place of the run's. */
#define VARIABLE_RECORD "GRINDGATE_RECORD"
/* ts -> preload: during a build, a regular expression for the tests that are recorded and need not run. */
#define VARIABLE_TEST_NAME "GRINDGATE_TEST_NAME"
/* ts -> preload: during a build, the programs that are recorded and seem to pass. Each path ends a line. */
#define VARIABLE_PRETEND "GRINDGATE_PRETEND"
/* ts -> preload: during a build, the seconds after which a recorded program is ended. */
#define VARIABLE_TIMEOUT "GRINDGATE_TIMEOUT"
/* ts -> the runner of doctests: the folder in which it keeps their programs. */
#define VARIABLE_COPIES "GRINDGATE_COPIES"

/* ts -> preload: set in a counting run, in which it must do nothing. */
#define VARIABLE_COUNTING "GRINDGATE_COUNTING"
/* ts -> steady: a file that stands in for /dev/urandom. If it is set, all sources of random bytes repeat. */
#define VARIABLE_NOISE "GRINDGATE_NOISE"
/* ts -> steady: the process id that the test sees, or 0 for its own. If it is set, the clocks repeat. */
#define VARIABLE_PIN "GRINDGATE_PIN"
/* ts -> steady: set if each test case has a thread of its own. */
#define VARIABLE_CASE_THREADS "GRINDGATE_CASE_THREADS"

/* ts -> faults: WORD_DISK_FULL, or which allocation fails. ts -> trials: the key of a site that fails in the test. */
#define VARIABLE_FAULT "GRINDGATE_FAULT"
/* ts -> trials: the file that holds a `struct plan`. PLACE_CODE is beside it. */
#define VARIABLE_PLAN "GRINDGATE_PLAN"
/* ts -> traps: a folder of notes on the project's objects. Each has a number for the object, and then addresses. */
#define VARIABLE_TRAPS "GRINDGATE_TRAPS"
/* ts -> detours: a folder of notes on the project's objects. Each is a list of `struct spot`. */
#define VARIABLE_SPOTS "GRINDGATE_SPOTS"

/* ts -> the user's tests: the folder with the built programs. */
#define VARIABLE_BUILD_DIR "GRINDGATE_BUILD_DIR"
/* ts -> the user's `runner`: the `valgrind` setting. */
#define VARIABLE_VALGRIND "GRINDGATE_VALGRIND"
/* ts -> the user's `runner`: the copy of the repository. */
#define VARIABLE_WORKSPACE "GRINDGATE_WORKSPACE"
/* ts -> the user's `runner`: the folder that Valgrind writes to. */
#define VARIABLE_OUT "GRINDGATE_OUT"
/* ts -> the user's `runner`: the test's folder, as a path inside the container. */
#define VARIABLE_CWD "GRINDGATE_CWD"
/* ts -> the user's `runner`: the path of FILE_ENV. */
#define VARIABLE_ENV_FILE "GRINDGATE_ENV_FILE"
/* ts -> the user's `runner`: "yes" or "no". */
#define VARIABLE_ALLOW_ASLR "GRINDGATE_ALLOW_ASLR"

/* Files in a run's folder. */

/* ts -> preload: a list of Valgrind and its options, with which to start the project's programs again. */
#define FILE_LAUNCH "launch"
/* ts -> preload: a list of start's library, the small libc, a server's, the servers' folder, and if it is a program. */
#define FILE_SHORTCUTS "shortcuts"
/* ts -> preload: WORD_ALL; or WORD_THIN, a time and a step in milliseconds; or WORD_ONLY and a line for each start. */
#define FILE_SAMPLE "sample"
/* ts -> the user's `runner`: the NAME=value lines that the test needs. */
#define FILE_ENV "env"
/* Valgrind -> ts: what it says in words. A server has one in its own folder. */
#define FILE_LOG "log"
/* preload -> ts: under FILE_SAMPLE, a line for each start: its command's hash, 1 if it is measured, and its id. */
#define FILE_STARTS "starts"
/* preload -> ts: a list of the project's programs that some process started. */
#define FILE_STARTED "started"
/* preload -> ts: a list of the project's programs that it started again under Valgrind. */
#define FILE_LAUNCHED "launched"
/* preload -> ts: a list of the project's libraries that a native program of the machine's was linked to. */
#define FILE_LINKED "linked"
/* preload -> ts: a list of the project's libraries that such a program opened while it ran. */
#define FILE_OPENED "opened"
/* preload -> ts: a list of the programs that opened those. */
#define FILE_HOSTS "hosts"
/* preload -> ts: exists if a forked process did not behave as a fresh one would, so the run must be repeated. */
#define FILE_AFRESH "afresh"
/* balance -> ts: a line for each process, with the bytes and descriptors that it ended with. */
#define FILE_BALANCE "balance"
/* traps -> ts: pairs of 64 bits: an object's number, and an address that ran, or 0 once it is watched. */
#define FILE_SPRUNG "sprung"
/* ts -> detours: the socket on which a process sends `struct news`, and gets `struct order`. */
#define FILE_GUIDE "guide"

/* Files in a run's folder whose names begin with a process id, unless the entry says otherwise. */

/* Valgrind -> ts: its report. preload renames PID.xml to PID.N.xml once the program's own code runs. */
#define SUFFIX_XML ".xml"
/* start -> ts: a list of the process that stands in for this one, that one's parent, the server, and the arguments. */
#define SUFFIX_FORKED ".forked"
/* ledger -> ts: the fates of the process's resources. A number stands between the id and this. */
#define SUFFIX_LEDGER ".ledger"
/* preload -> preload: exists while the process would have its heap searched before it is killed. */
#define SUFFIX_READY ".ready"
/* preload -> preload: the process is not in the sample, and is about to start natively. */
#define SUFFIX_NATIVE ".native"
/* preload -> ts: a recording has no suffix. It lists named files, WORD_FED or "", folder, argc, argv, and variables. */
#define SUFFIX_RECORDING ""
/* preload -> ts: the recorded program exited with 0. */
#define SUFFIX_PASSED ".passed"
/* preload -> ts: the recorded program was not run, since it is named like a test. */
#define SUFFIX_SKIPPED ".skipped"
/* corpus -> ts: follows the name of a list of inputs. It has a byte for each input that was started. */
#define SUFFIX_DONE ".done"

/* Words within those variables and files, and within messages. */

/* preload -> start: this Valgrind runs one command. */
#define WORD_ALONE "alone"
/* preload -> start: this Valgrind forks for each command. */
#define WORD_SERVER "server"
/* ts -> preload: measure every start. */
#define WORD_ALL "all"
/* ts -> preload: measure ever fewer starts. */
#define WORD_THIN "thin"
/* ts -> preload: measure the first start, and those that follow this word as "HASH NTH". */
#define WORD_ONLY "only"
/* preload -> ts: the recorded program had a file or a pipe for its input. */
#define WORD_FED "fed"
/* ts -> faults: writes to files fail. */
#define WORD_DISK_FULL "disk-full"
/* trials -> ts: the product returned to the test. */
#define WORD_RETURNED "returned"
/* trials -> ts: the process aborted or exited. */
#define WORD_STOPPED "stopped"

/* The file of VARIABLE_TRACE is a list of events. Each is one of these letters, a process id, a space and a text. */

/* trace -> ts: this program began to run in the process. */
#define EVENT_BEGAN "b"
/* trace -> ts: a program was given this argument. */
#define EVENT_ARGUMENT "a"
/* trace -> ts: the program's standard input is this file or pipe. */
#define EVENT_INPUT "i"
/* trace -> ts: its standard output is this file or pipe. */
#define EVENT_OUTPUT "o"
/* trace -> ts: the loader gave it this library. */
#define EVENT_LOADED "l"
/* trace -> ts: it opened this file for reading. */
#define EVENT_READ "r"
/* trace -> ts: it looked for this path, which is there. */
#define EVENT_FOUND "f"
/* trace -> ts: it looked for this path, which is not there. */
#define EVENT_MISSED "m"
/* trace -> ts: it listed this folder. */
#define EVENT_LISTED "d"
/* trace -> ts: it made this path, or opened it for writing. */
#define EVENT_WROTE "w"
/* trace -> ts: it removed this path. */
#define EVENT_REMOVED "u"
/* trace -> ts: the process calls exec, so EVENT_BEGAN or EVENT_EXEC_FAILED is due. */
#define EVENT_EXEC "x"
/* trace -> ts: that call returned. */
#define EVENT_EXEC_FAILED "y"
/* trace -> ts: posix_spawn made the process, whose EVENT_BEGAN is due or has come. */
#define EVENT_SPAWNED "s"
/* trace -> ts: follows the file's name. This exists if an event could not be written. */
#define TRACE_GAP ".gap"
/* ts -> trace: follows the file's name. Zeros, in which the processes keep what they need not tell again. */
#define TRACE_SEEN ".seen"
enum {
  /* ts -> trace: the size of that. */
  TRACE_SEEN_BYTES = 4194304,
};

/* Parts of paths. */

/* ts -> preload: under VARIABLE_ROOT, the folder of all that is ours, the runs' folders included. */
#define PLACE_IO "io"
/* ts -> preload: the pipes that take a command's output. */
#define PLACE_PIPES "io/pipes"
/* ts -> preload, start: how the folder of each small C library begins. */
#define PLACE_SMALL_LIBC "io/small-libc"
/* ts -> trials: a folder of notes on the project's objects. Each is a list of `struct range`. */
#define PLACE_CODE "code"
/* ts -> preload, start, trials: how a library's file begins. Its folder's name and ".so" follow. */
#define PLACE_LIBRARY "grindgate-"
/* start -> ts: a server looks for this path, to show in Valgrind's trace of system calls where a program begins. */
#define PLACE_FORK_MARK "/grindgate-forks"

/* Client messages, which Valgrind puts into its XML. The fields that follow one have spaces between them. */

/* preload -> ts: the heap was searched, and an exec follows. */
#define MESSAGE_SEARCHED "grindgate searched"
/* preload -> ts: that exec failed. */
#define MESSAGE_RESUMED "grindgate resumed"
/* preload -> ts: another process asked for this one to be killed. */
#define MESSAGE_KILLED "grindgate killed"

/* resources -> ts: the process ends with this many mapped pages, and this many threads that were not joined. */
#define MESSAGE_LEFT "grindgate left"

/* trials -> ts: the process has loaded some of the project's code. */
#define MESSAGE_WATCHING "grindgate watching"
/* trials -> ts: a trial begins. Then: key, 1 if inlined in a test, route, `enum call_kind`, `enum outcome`, call. */
#define MESSAGE_TRIAL "grindgate trial"
/* trials -> ts: a control begins, with the fields of its trial. */
#define MESSAGE_CONTROL "grindgate control"
/* trials -> ts: a trial or a control ends. Then WORD_RETURNED or WORD_STOPPED. */
#define MESSAGE_END "grindgate end"
/* trials -> ts: a trial gave no answer. Then: `enum ending`, route, `enum call_kind`, `enum outcome`, call. */
#define MESSAGE_UNANSWERED "grindgate unanswered"

/* Functions that are known by name in a stack or a profile. A test checks that the libraries define them. */

/* trials -> ts: how the names of our functions begin, where a stack may show them. */
#define FUNCTION_PREFIX "grindgate_"
/* preload, start, trials -> ts: a descriptor that was opened under it is none of the program's. */
#define FUNCTION_INHERIT "grindgate_inherit"
/* faults, trials -> ts, GDB: a call is made to fail here. */
#define FUNCTION_FAULT "grindgate_fault"
/* work -> ts: its count is what the test asked of the allocator. */
#define FUNCTION_ALLOCATOR_DEMAND "grindgate_allocator_demand"
/* work -> ts: its count is what the test asked of the string functions. */
#define FUNCTION_STRING_DEMAND "grindgate_string_demand"

/* The ledger's options and numbers. */

/* ts -> ledger: the folder with the project's sources and programs follows. */
#define OPTION_PROJECT "--project="
/* ts -> ledger: the folder to write to follows. */
#define OPTION_REPORTS "--reports="
/* ts -> ledger: also count the bad accesses to blocks. */
#define OPTION_ACCESSES "--accesses"
/* ts -> ledger: also tell by which ways each function could reach what it lost. */
#define OPTION_WAYS "--ways"

enum {
  /* ledger, trials, detours -> the program: the number of its first descriptor. Such numbers are rare in memory. */
  DESCRIPTOR_FIRST = 811,
  /* ledger, trials -> the program: the last that is followed, which is as far as `select` goes. */
  DESCRIPTOR_LAST = 1023,
};

enum ledger_request {
  /* resources -> ledger: the program has mapped this address and size. */
  LEDGER_MAPPED = 1279524864,
  /* resources -> ledger: it starts a joinable thread, whose handle will be at this address. */
  LEDGER_STARTING_THREAD = 1279524865,
  /* resources -> ledger: it has joined or detached the thread with this handle. */
  LEDGER_RELEASED_THREAD = 1279524866,
  /* resources -> ledger: it keeps the block at this address on purpose. */
  LEDGER_IGNORE = 1279524867,
  /* trials, detours -> ledger: this process is such a fork, and only what it loses from now on counts. */
  LEDGER_TRIAL = 1279524868,
};

enum resource_kind {
  /* ledger -> ts: a record that is not in use. */
  RESOURCE_NONE = 0,
  /* ledger -> ts: a block on the heap. */
  RESOURCE_BLOCK = 1,
  /* ledger -> ts: a file descriptor. */
  RESOURCE_DESCRIPTOR = 2,
  /* ledger -> ts: what `mmap` gave. */
  RESOURCE_MAPPING = 3,
  /* ledger -> ts: a thread that can be joined. */
  RESOURCE_THREAD = 4,
};

enum fate {
  /* ledger -> ts: nothing leads to it at exit. */
  FATE_LOST = 1,
  /* ledger -> ts: a running function or thread does. */
  FATE_FRAME = 2,
  /* ledger -> ts: a static variable in one of the project's files does. */
  FATE_STATIC = 3,
  /* ledger -> ts: one in another library's file does. */
  FATE_LIBRARY = 4,
  /* ledger -> ts: other memory does, such as a thread-local variable. */
  FATE_ELSEWHERE = 5,
  /* ledger -> ts: the program said that it keeps it on purpose. */
  FATE_IGNORED = 6,
};

enum moment {
  /* ledger -> ts: a call gave it, and its caller did not keep it. */
  MOMENT_CALL = 1,
  /* ledger -> ts: the function that held it returned. */
  MOMENT_RETURN = 2,
  /* ledger -> ts: that function was left without a return. */
  MOMENT_EXCEPTION = 3,
  /* ledger -> ts: its holder was overwritten. */
  MOMENT_OVERWRITE = 4,
  /* ledger -> ts: the block that held it was freed. */
  MOMENT_FREE = 5,
};

enum access_kind {
  /* ledger -> ts: a read beside a block, or in a freed one. */
  ACCESS_READ = 0,
  /* ledger -> ts: such a write. */
  ACCESS_WRITE = 1,
  /* ledger -> ts: a free of what is no block, or no longer one. */
  ACCESS_FREE = 2,
};

enum giving_up {
  /* ledger -> ts: Rust code did not give it up. */
  GIVING_UP_NONE = 0,
  /* ledger -> ts: it called `forget` or `leak`. */
  GIVING_UP_FORGET = 1,
  /* ledger -> ts: it called `into_raw` or the like. */
  GIVING_UP_RAW = 2,
};

/* The numbers and the binary files of trials. */

enum call_kind {
  /* ts -> trials -> ts: `malloc` and the like. */
  CALL_ALLOCATION = 1,
  /* ts -> trials -> ts: a `new` that throws. */
  CALL_THROWING = 2,
  /* ts -> trials -> ts: opening, reading or writing. */
  CALL_INPUT_OUTPUT = 4,
};

enum outcome {
  /* trials -> trials: the call is made as usual. */
  OUTCOME_SUCCEEDS = 0,
  /* trials -> ts: the call fails. */
  OUTCOME_FAILS = 1,
  /* trials -> ts: the call finds the end of its input. */
  OUTCOME_ENDS_EARLY = 2,
};

/* A trial's exit status. Those from ENDING_CANNOT_ISOLATE on give no answer. */
enum ending {
  /* trials -> trials: it lost nothing, and wrote no report. */
  ENDING_CLEAN = 100,
  /* trials -> trials: it wrote a report. */
  ENDING_SHOWS_SOMETHING = 101,
  /* trials -> trials: a signal ended it. */
  ENDING_DIED = 102,
  /* trials -> ts: it could not be kept apart from the test. */
  ENDING_CANNOT_ISOLATE = 103,
  /* trials -> ts: it tried something that would be felt outside it. */
  ENDING_REACHES_OUT = 104,
  /* trials -> ts: it ran out of time. */
  ENDING_TOO_SLOW = 105,
  /* trials -> ts: it left the product by `longjmp`. */
  ENDING_JUMPED_OUT = 106,
  /* trials -> ts: Valgrind ended in some other way. */
  ENDING_VANISHED = 107,
};

enum range_flag {
  /* ts -> trials: a test's code. */
  RANGE_TEST = 1,
  /* ts -> trials: a function of the product. */
  RANGE_PRODUCT = 2,
  /* ts -> trials: the product's code within a test's function. */
  RANGE_INLINED_IN_TEST = 4,
  /* ts -> trials: the plan's `in_focus` applies to the calls under it. */
  RANGE_IN_FOCUS = 8,
  /* ts -> trials: a call that is made through it is not under the focus. */
  RANGE_OFF_PATH = 16,
  /* ts -> trials: a C++ constructor. */
  RANGE_CONSTRUCTOR = 32,
};

/* Part of an object's code. A file of them is sorted by address. */
struct range {
  /* ts -> trials: its first address, from the object's base. */
  uint32_t start;
  /* ts -> trials: the address after its last. */
  uint32_t end;
  /* ts -> trials: bits of `enum range_flag`. */
  uint32_t flags;
  /* ts -> trials: a hash of its function's name. */
  uint32_t name;
};

enum {
  /* ts -> trials: how many routes a plan has room for. */
  PLAN_MOST_ROUTES = 256,
  /* trials -> trials: how many tried sites a plan has room for. */
  PLAN_SLOTS = 65536,
};

/* Which calls to try, and which have been tried. All processes of a search share it. */
struct plan {
  /* ts -> trials: the bits of `enum call_kind` to try anywhere. */
  uint32_t everywhere;
  /* ts -> trials: those to try under a function that is in focus. */
  uint32_t in_focus;
  /* ts -> trials: how long a trial may take. With 0, none is made. */
  uint32_t milliseconds;
  /* ts -> trials: 1 if a call is another site at each of the first few depths of a recursion. */
  uint32_t tells_depths;
  /* ts -> trials -> ts: how many more sites to try. Below 0, it counts those that were left out. */
  int32_t sites_left;
  /* trials -> ts: 1 if a site was met within a recursion. */
  uint32_t saw_recursion;
  /* ts -> trials: 1 if each call that a function in focus makes has only a sample of the sites under it tried. */
  uint32_t samples;
  /* ts -> trials: how many of the first `routes` have all their sites tried, in the sample or not. */
  uint32_t sure_count;
  /* ts -> trials: how many of `routes` are filled. With none but the sure ones, every route is tried. */
  uint32_t route_count;
  /* ts -> trials: the only routes to try. A route is a hash of the functions on a stack. */
  uint32_t routes[PLAN_MOST_ROUTES];
  /* trials -> trials: a hash table of the keys of the sites that some process has tried. */
  uint32_t tried[PLAN_SLOTS];
};

/* The files and messages of detours. */

enum spot_flag {
  /* ts -> detours: the product's code. A detour tells whether it ran. */
  SPOT_PRODUCT = 1,
  /* ts -> detours: a test's code. */
  SPOT_TEST = 2,
  /* ts -> detours: changed code. Unless the control ran it, every detour that runs it says so. */
  SPOT_AIM = 4,
  /* ts -> detours: a function begins here. The process stops when a test calls it. */
  SPOT_ENTRY = 8,
  /* ts -> detours: the process stops at this conditional jump, which is a step too. */
  SPOT_BRANCH = 16,
  /* ts -> detours: the process notes each time that it comes by. */
  SPOT_STEP = 32,
  /* ts -> detours: it is its function's first step. */
  SPOT_FIRST = 64,
  /* ts -> detours: it has a trap in the test too. With SPOT_AIM, it gives NEWS_RAN. */
  SPOT_WATCHED = 128,
};

/* Part of an object's code, all of one line. A file of them is sorted by address. */
struct spot {
  /* ts -> detours: its first address, from the object's base. */
  uint32_t start;
  /* ts -> detours: the address after its last. */
  uint32_t end;
  /* ts -> detours: bits of `enum spot_flag`. */
  uint32_t flags;
  /* ts -> detours -> ts: its name in messages, from 1. */
  uint32_t number;
};

enum news_kind {
  /* detours -> ts: the process has stopped, and waits for orders. Its six registers for arguments follow. */
  NEWS_STOPPED = 1,
  /* detours -> ts: a watched spot ran. The number of the entry that the test had called follows. */
  NEWS_RAN = 2,
  /* detours -> ts: the bytes that were asked for follow, as far as they could be read. */
  NEWS_BYTES = 3,
  /* detours -> ts: a detour has ended. A `struct result` follows. */
  NEWS_ENDED = 4,
  /* detours -> ts: a detour waits for a debugger. Any order lets it go on. */
  NEWS_WAITING = 5,
};

struct news {
  /* detours -> ts: an `enum news_kind`. */
  uint32_t kind;
  /* detours -> ts: the spot's number. */
  uint32_t spot;
  /* detours -> ts: the id of the process that it is about. */
  uint32_t process;
  /* detours -> ts: how many bytes follow. */
  uint32_t size;
};

/* Those from ORDER_CONTROL on make a detour. */
enum order_kind {
  /* ts -> detours: go on. */
  ORDER_RESUME = 1,
  /* ts -> detours: go on, and never stop here again. */
  ORDER_FORGET = 2,
  /* ts -> detours: send `length` bytes from the address that follows. */
  ORDER_READ = 3,
  /* ts -> detours: send up to `length` bytes that are left in the stream at that address. */
  ORDER_READ_STREAM = 4,
  /* ts -> detours: change nothing. */
  ORDER_CONTROL = 5,
  /* ts -> detours: point the register `target` to a copy of the bytes that follow. */
  ORDER_COPY = 6,
  /* ts -> detours: write them where it points. */
  ORDER_OVERWRITE = 7,
  /* ts -> detours: point it to a `std::string` of them. */
  ORDER_STRING = 8,
  /* ts -> detours: point it to a `std::vector` of them. */
  ORDER_VECTOR = 9,
  /* ts -> detours: point it to a stream of the file that they name. */
  ORDER_STREAM = 10,
  /* ts -> detours: have the descriptor `target` lead to that file. */
  ORDER_DESCRIPTOR = 11,
  /* ts -> detours: have the `std::streambuf` whose address is the first 8 bytes give the others. */
  ORDER_STREAM_BUFFER = 12,
  /* ts -> detours: go on at `target` bytes, which may be negative, from the branch. */
  ORDER_JUMP = 13,
};

struct order {
  /* ts -> detours: an `enum order_kind`. */
  uint32_t kind;
  /* ts -> detours: which argument register, from 0. */
  int32_t target;
  /* ts -> detours: the input's length, without any zero that ends it. */
  uint32_t length;
  /* ts -> detours: the register that gets the length, or -1. */
  int32_t length_target;
  /* ts -> detours: the register that gets the address of the input's end, or -1. */
  int32_t end_target;
  /* ts -> detours: how many registers hold the function's result. */
  uint32_t results;
  /* ts -> detours: the entry of the test's later call whose return ends the detour, or 0 for this call. */
  uint32_t later;
  /* ts -> detours: 1 if the detour is to wait for a debugger. */
  uint32_t is_debugged;
  /* ts -> detours: how many bytes follow. */
  uint32_t size;
};

enum detour_end {
  /* detours -> ts: it exited, aborted, or tried something that would be felt outside it. */
  DETOUR_STOPPED = 0,
  /* detours -> ts: the function returned, or was left by an exception. */
  DETOUR_RETURNED = 1,
  /* detours -> ts: it crashed, or AddressSanitizer found a bad access. */
  DETOUR_CRASHED = 2,
  /* detours -> ts: it ran out of time. */
  DETOUR_TOO_SLOW = 3,
  /* detours -> ts: it could not be kept apart from the test, or did not find a leak that was planted in it. */
  DETOUR_BROKEN = 4,
};

enum {
  /* detours -> ts: the room in each short list of a result. */
  RESULT_MOST_LISTED = 64,
  /* detours -> ts: the room for the spots that ran. */
  RESULT_MOST_SPOTS = 8192,
};

struct result {
  /* detours -> ts: an `enum detour_end`. */
  uint32_t end;
  /* detours -> ts: the blocks that it allocated or had to search. It is the same on every machine. */
  uint32_t work;
  /* detours -> ts: the blocks and descriptors that nothing holds any more. */
  uint32_t lost;
  /* detours -> ts: for the first of them, the step of the branch's function that acquired it, or 0. */
  uint32_t origins[RESULT_MOST_LISTED];
  /* detours -> ts: the spots on the stack of a crash, the innermost first, and then zeros. */
  uint32_t stack[RESULT_MOST_LISTED];
  /* detours -> ts: the start of AddressSanitizer's report, or the signal's name, as text. */
  uint32_t report[RESULT_MOST_LISTED];
  /* detours -> ts: how many of `ran` are filled and sent. */
  uint32_t ran_count;
  /* detours -> ts: the spots that no earlier detour from this stop ran, and those with SPOT_AIM. */
  uint32_t ran[RESULT_MOST_SPOTS];
};
