#include <pthread.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int waiting;

void queue_put(void) {
  pthread_mutex_lock(&lock);
  waiting++;
  pthread_mutex_unlock(&lock);
}

int queue_take(void) {
  pthread_mutex_lock(&lock);
  int taken = waiting;
  waiting = 0;
  pthread_mutex_unlock(&lock);
  return taken;
}
