static volatile int sink;

static void light(void) {
  for (int n = 0; n < 100000; n++) sink = n;
}

static void heavy(void) {
  for (int n = 0; n < 400000; n++) sink = n;
}

int main(void) {
  for (int n = 0; n < 1000; n++) {
    light();
    heavy();
  }
  return 0;
}
