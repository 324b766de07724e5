#include <stdio.h>
#include <string.h>

#include "list.h"
#include "minunit.h"

int tests_run;

static char *test_push(void) {
  List list = {0};
  list_push(&list, "first");
  list_push(&list, "second");
  mu_assert("the last one pushed is first", strcmp(list.first->text, "second") == 0);
  list_clear(&list);
  return NULL;
}

static char *test_many(void) {
  List list = {0};
  for (int n = 0; n < 200; n++) list_push(&list, "item");
  mu_assert("every item is counted", list_length(&list) == 200);
  list_clear(&list);
  return NULL;
}

static char *all_tests(void) {
  mu_run_test(test_push);
  mu_run_test(test_many);
  return NULL;
}

int main(void) {
  char *complaint = all_tests();
  puts(complaint ? complaint : "ALL TESTS PASSED");
  printf("Tests run: %d\n", tests_run);
  return complaint != NULL;
}
