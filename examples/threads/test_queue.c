#include <pthread.h>
#include <unistd.h>

void queue_put(void);
int queue_take(void);

static void *produce(void *unused) {
  for (int n = 0; n < 50; n++) {
    queue_put();
    usleep(1000);
  }
  return unused;
}

static void *consume(void *taken) {
  for (int n = 0; n < 50; n++) {
    *(int *)taken += queue_take();
    usleep(1000);
  }
  return NULL;
}

int main(void) {
  pthread_t producer, consumer;
  int taken = 0;
  pthread_create(&producer, NULL, produce, NULL);
  pthread_create(&consumer, NULL, consume, &taken);
  pthread_join(producer, NULL);
  pthread_join(consumer, NULL);
  return taken + queue_take() != 50;
}
