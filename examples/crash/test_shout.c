#include <string.h>

void shout(char *text, int letters);

int main(void) {
  char word[] = "hello";
  shout(word, 2);
  return strcmp(word, "HEllo") != 0;
}
