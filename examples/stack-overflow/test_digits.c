int digit_count(int value);

int main(void) {
  return digit_count(12345) < 0;
}
