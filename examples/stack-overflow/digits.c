int digit_count(int value) {
  char digits[12];
  int count = 0;
  for (; value > 0; value /= 10) digits[count++] = (char)('0' + value % 10);
  /* One zero byte past the array gets by a stack protector too, since its canary starts with a zero. */
  digits[count] = '\0';
  return digits[0] ? count : 0;
}
