#include <ctype.h>

void shout(char *text, int letters) {
  for (int at = 0; at < letters; at++) text[at] = (char)toupper(text[at]);
}
