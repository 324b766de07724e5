#include "../../runtime/steady/clocks.c"
#include "../../runtime/steady/fixed-random.c"
#include "check.h"

static void start_counting_run(void) {
  static char pin[] = VARIABLE_PIN "=5000000";
  putenv(pin);
  setenv(VARIABLE_NOISE, "noise", 1);
  setenv("LD_PRELOAD", "vgpreload_core", 1);
  before_main();
}

static int64_t read_now(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return nanoseconds(&now);
}

TEST("leaves the clocks and the process id alone outside Valgrind") {
  setenv(VARIABLE_PIN, "5000000", 1);
  before_main();
  CHECK(time(NULL) > PINNED_DATE / SECOND + 86400);
  CHECK(getpid() == syscall(SYS_getpid));
}

TEST("moves a pinned clock by a millisecond for each reading, and by the length of each wait") {
  start_counting_run();
  CHECK(read_now(CLOCK_REALTIME) == PINNED_DATE + MILLISECOND);
  usleep(3000);
  poll(NULL, 0, 2);
  CHECK(read_now(CLOCK_REALTIME) == PINNED_DATE + 7 * MILLISECOND);
}

TEST("really waits for a deadline on a pinned clock") {
  sem_t never;
  start_counting_run();
  sem_init(&never, 0, 0);
  int64_t before = real_time(CLOCK_REALTIME);
  struct timespec deadline = timespec_of(read_now(CLOCK_REALTIME) + 20 * MILLISECOND);
  CHECK(sem_timedwait(&never, &deadline) == -1 && errno == ETIMEDOUT);
  CHECK(real_time(CLOCK_REALTIME) - before >= 20 * MILLISECOND);
  CHECK(read_now(CLOCK_REALTIME) > nanoseconds(&deadline));
}

TEST("pins the id of the test, which can still signal itself, and not the ids of its programs") {
  start_counting_run();
  CHECK(getpid() == 5000000 && kill(getpid(), 0) == 0);
  CHECK(atoi(getenv(VARIABLE_PIN)) == 0);
}

/* Stored baselines were counted with these very bytes. */
TEST("gives the same random bytes in every run, and others at each call") {
  start_counting_run();
  CHECK(arc4random() == 0xe567c568);
  CHECK(arc4random() == 0x8d62cd36);
}

TEST("gives every Rust thread the same hash seed") {
  char first[16], second[16];
  start_counting_run();
  getrandom(first, sizeof first, SEED_FLAG);
  arc4random();
  syscall(SYS_getrandom, second, sizeof second, SEED_FLAG);
  CHECK(memcmp(first, second, sizeof first) == 0);
}

TEST("reads the noise in place of a random device, from another place each time") {
  char bytes[6] = {0};
  put_file("noise", "noise");
  start_counting_run();
  CHECK(read(open("/dev/urandom", O_RDONLY), bytes, 5) == 5);
  CHECK_TEXT(bytes, "noise");
  CHECK(ftell(fopen("/dev/random", "r")) == NOISE_STEP);
}
