/* What Valgrind needs to know of the tool, and what the program says to it. */
#include "ledger.h"

const HChar *project_folder = "", *report_folder = "";
Bool checks_accesses;
ULong trial_began;
Stack failed_call;

static const HChar *reports_option = "";

/* The folder of a fork server's child is named by a variable. */
static void find_report_folder(void) { report_folder = VG_(expand_file_name)(OPTION_REPORTS, reports_option); }

static Bool take_option(const HChar *option, const HChar *name, const HChar **value) {
  if (VG_(strncmp)(option, name, VG_(strlen)(name)) != 0) return False;
  *value = option + VG_(strlen)(name);
  return True;
}

static Bool read_option(const HChar *option) {
  if (VG_(strcmp)(option, OPTION_ACCESSES) == 0) return checks_accesses = True;
  if (VG_(strcmp)(option, OPTION_WAYS) == 0) return keeps_ways = True;
  return take_option(option, OPTION_PROJECT, &project_folder) || take_option(option, OPTION_REPORTS, &reports_option);
}

static void print_no_usage(void) {}

/* A trial goes on with all that the test had, and tells only of what it loses from now on. */
static void begin_trial(void) {
  for (UInt id = 1; id < resource_count; id++) resources[id].is_inherited = False;
  trial_began = ++now;
  failed_call = current_stack();
  open_report();
}

/* runtime/resources/ and runtime/trials/ make these requests. */
static Bool answer(ThreadId id, UWord *request, UWord *result) {
  switch_to(id, 0);
  if (request[0] == LEDGER_MAPPED) mapped(request[1], request[2]);
  else if (request[0] == LEDGER_STARTING_THREAD) starting_thread((Addr *)request[1]);
  else if (request[0] == LEDGER_RELEASED_THREAD) released_thread(request[1]);
  else if (request[0] == LEDGER_TRIAL) begin_trial();
  else if (request[0] == LEDGER_IGNORE && pointed_to(request[1])) resources[pointed_to(request[1])].is_ignored = True;
  else return False;
  *result = 0;
  return True;
}

static void after_options(void) {
  /* Each call and each return must end a piece of code. */
  VG_(clo_vex_control).guest_chase = False;
  VG_(clo_vex_control).iropt_unroll_thresh = 0;
  find_report_folder();
  take_low_descriptors();
}

static void at_exit(Int status) {
  (void)status;
  write_report();
}

/* Only the thread that forks goes on in the child. */
static void in_child(ThreadId id) {
  find_report_folder();
  inherit_all(id);
  for (ThreadId other = 1; other < VG_N_THREADS; other++)
    if (other != id) *thread_of(other) = (struct thread){0};
}

static void before_options(void) {
  VG_(details_name)("Ledger");
  VG_(details_version)(NULL);
  VG_(details_description)("the fate of each resource");
  VG_(details_copyright_author)("By the grindgate authors.");
  VG_(details_bug_reports_to)("grindgate");
  VG_(details_avg_translation_sizeB)(400);
  VG_(basic_tool_funcs)(after_options, translate, at_exit);
  VG_(needs_command_line_options)(read_option, print_no_usage, print_no_usage);
  VG_(needs_client_requests)(answer);
  VG_(needs_libc_freeres)();
  VG_(needs_cxx_freeres)();
  VG_(track_start_client_code)(switch_to);
  VG_(track_pre_thread_ll_exit)(keep_registers);
  VG_(atfork)(NULL, NULL, in_child);
  replace_allocator();
  watch_kernel();
}

VG_DETERMINE_INTERFACE_VERSION(before_options)
