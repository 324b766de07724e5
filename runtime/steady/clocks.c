/*
 * Part of the counting run's library. It gives a test the same times and the same process id in every run, since tests
 * seed from them. The pinned clocks start in the past, and move a millisecond for each reading and as long as each wait
 * takes.
 */
#define _GNU_SOURCE
#include "clocks.h"
#include "../common/compiler.h"
#include "../protocol.h"
#include <dlfcn.h>
#include <errno.h>
#include <linux/futex.h>
#include <poll.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/epoll.h>
#include <sys/select.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#define SECOND 1000000000LL
#define MILLISECOND 1000000LL
#define PINNED_DATE (1700000000 * SECOND)
/* No process has an id this high, so a signal that is sent to it by other means than `kill` reaches nobody. */
enum { LEAST_PINNED_ID = 1 << 22, PATIENT_READINGS = 200, PATIENT_SECONDS = 10 };

#define WAITS(each)                                                                                  \
  each(clock_gettime) each(nanosleep) each(clock_nanosleep) each(poll) each(select) each(epoll_wait) \
      each(sem_timedwait) each(pthread_cond_timedwait) each(pthread_cond_clockwait) each(kill) each(getpid)
#define DECLARE(name) HIDDEN __typeof__(name) *real_##name;
#define FIND(name) real_##name = dlsym(RTLD_NEXT, #name);
#define REAL(name) (real_##name ?: (find_real_clocks(), real_##name))
WAITS(DECLARE)

static int is_pinned;
static int64_t elapsed, readings, real_start;
static pid_t pinned_id, first_id;

static void find_real_clocks(void) {
  WAITS(FIND)
  /* Before glibc 2.36, `dlsym` gives the version from 2002. */
  real_pthread_cond_timedwait =
      dlvsym(RTLD_NEXT, "pthread_cond_timedwait", "GLIBC_2.3.2") ?: (void *)real_pthread_cond_timedwait;
}

static int64_t nanoseconds(const struct timespec *time) { return time->tv_sec * SECOND + time->tv_nsec; }
static struct timespec timespec_of(int64_t time) { return (struct timespec){time / SECOND, time % SECOND}; }
static int64_t pass(int64_t time) { return __atomic_add_fetch(&elapsed, time, __ATOMIC_RELAXED); }

static int64_t real_time(clockid_t clock) {
  struct timespec now;
  REAL(clock_gettime)(clock, &now);
  return nanoseconds(&now);
}

void pin_clocks(void) {
  char *id = getenv(VARIABLE_PIN);
  find_real_clocks();
  if (!id) return;
  is_pinned = 1;
  first_id = real_getpid();
  pinned_id = atoi(id) >= LEAST_PINNED_ID ? atoi(id) : 0;
  /* The programs that the test starts keep their own ids. */
  *id = '0';
}

static int64_t start_of(clockid_t clock) {
  return clock == CLOCK_REALTIME || clock == CLOCK_REALTIME_COARSE || clock == CLOCK_TAI ? PINNED_DATE : SECOND;
}

static int64_t read_clock(clockid_t clock) {
  int64_t now = real_time(CLOCK_MONOTONIC);
  /* Not at the start: the system call would keep the count of a test that reads no clock from being reused. */
  if (!real_start) real_start = now;
  /* A test that keeps waiting for a time to come gets the real clocks. */
  int is_late = now - real_start > elapsed + PATIENT_SECONDS * SECOND;
  if (is_late & (++readings > PATIENT_READINGS)) is_pinned = 0;
  return is_pinned ? start_of(clock) + pass(MILLISECOND) : real_time(clock);
}

int clock_gettime(clockid_t clock, struct timespec *now) {
  if (!is_pinned) return REAL(clock_gettime)(clock, now);
  *now = timespec_of(read_clock(clock));
  return 0;
}

int timespec_get(struct timespec *now, int base) {
  return base == TIME_UTC && clock_gettime(CLOCK_REALTIME, now) == 0 ? base : 0;
}
clock_t clock(void) { return read_clock(CLOCK_PROCESS_CPUTIME_ID) / 1000; }

time_t time(time_t *copy) {
  time_t now = read_clock(CLOCK_REALTIME) / SECOND;
  return copy ? *copy = now : now;
}

int grindgate_gettimeofday(struct timeval *now, struct timezone *zone) __asm__("gettimeofday");
int grindgate_gettimeofday(struct timeval *now, struct timezone *zone) {
  int64_t time = read_clock(CLOCK_REALTIME);
  if (now) *now = (struct timeval){time / SECOND, time % SECOND / 1000};
  if (zone) *zone = (struct timezone){0};
  return 0;
}

static int waited(int result, int64_t time) { return result == 0 && time > 0 ? pass(time), 0 : result; }

int nanosleep(const struct timespec *time, struct timespec *left) {
  int64_t asked = nanoseconds(time);
  return waited(REAL(nanosleep)(time, left), asked);
}

int usleep(useconds_t time) { return nanosleep(&(struct timespec){time / 1000000, time % 1000000 * 1000}, NULL); }

unsigned sleep(unsigned seconds) {
  struct timespec time = {.tv_sec = seconds};
  return nanosleep(&time, &time) == 0 ? 0 : time.tv_sec;
}

int poll(struct pollfd *watched, nfds_t count, int time) {
  return waited(REAL(poll)(watched, count, time), time * MILLISECOND);
}

int epoll_wait(int fd, struct epoll_event *events, int most, int time) {
  return waited(REAL(epoll_wait)(fd, events, most, time), time * MILLISECOND);
}

int select(int count, fd_set *reading, fd_set *writing, fd_set *failing, struct timeval *time) {
  int64_t asked = time ? time->tv_sec * SECOND + time->tv_usec * 1000 : 0;
  return waited(REAL(select)(count, reading, writing, failing, time), asked);
}

/* A deadline on a pinned clock, as the kernel needs it. Its size tells which clock it was read from. */
struct deadline {
  struct timespec real;
  int64_t wait;
};

static struct deadline deadline_of(const struct timespec *pinned) {
  if (!is_pinned || pinned->tv_sec >= 1LL << 32) return (struct deadline){.real = *pinned};
  clockid_t clock = nanoseconds(pinned) > PINNED_DATE / 2 ? CLOCK_REALTIME : CLOCK_MONOTONIC;
  int64_t wait = nanoseconds(pinned) - start_of(clock) - elapsed;
  /* So far off, it was not read from a pinned clock. */
  if (wait < 0 || wait > 86400 * SECOND) return (struct deadline){.real = *pinned};
  return (struct deadline){timespec_of(real_time(clock) + wait), wait};
}

#define UNTIL(pinned, call, has_timed_out)        \
  struct deadline deadline = deadline_of(pinned); \
  long result = call;                             \
  if (has_timed_out) pass(deadline.wait);         \
  return result

int clock_nanosleep(clockid_t clock, int flags, const struct timespec *time, struct timespec *left) {
  int64_t asked = nanoseconds(time);
  if (!(flags & TIMER_ABSTIME)) return waited(REAL(clock_nanosleep)(clock, flags, time, left), asked);
  UNTIL(time, REAL(clock_nanosleep)(clock, flags, &deadline.real, left), result == 0);
}

int pthread_cond_timedwait(pthread_cond_t *condition, pthread_mutex_t *mutex, const struct timespec *time) {
  UNTIL(time, REAL(pthread_cond_timedwait)(condition, mutex, &deadline.real), result == ETIMEDOUT);
}

int pthread_cond_clockwait(pthread_cond_t *condition, pthread_mutex_t *mutex, clockid_t clock,
                           const struct timespec *time) {
  UNTIL(time, REAL(pthread_cond_clockwait)(condition, mutex, clock, &deadline.real), result == ETIMEDOUT);
}

int sem_timedwait(sem_t *semaphore, const struct timespec *time) {
  UNTIL(time, REAL(sem_timedwait)(semaphore, &deadline.real), result && errno == ETIMEDOUT);
}

/* Rust and libstdc++ wait through `syscall`. */
int is_timed_wait(long number, const long *arg) {
  return number == SYS_futex && (arg[1] & FUTEX_CMD_MASK) == FUTEX_WAIT_BITSET && arg[3];
}

long timed_wait(long (*real)(long, ...), const long *arg) {
  UNTIL((struct timespec *)arg[3], real(SYS_futex, arg[0], arg[1], arg[2], &deadline.real, arg[4], arg[5]),
        result < 0 && errno == ETIMEDOUT);
}

pid_t getpid(void) {
  pid_t id = REAL(getpid)();
  return pinned_id && id == first_id ? pinned_id : id;
}

int kill(pid_t id, int signal) {
  return REAL(kill)(pinned_id && abs(id) == pinned_id ? id / pinned_id * first_id : id, signal);
}
