/* A harness in the manner of minunit: a case returns its complaint, or NULL. */
extern int tests_run;

#define mu_assert(complaint, holds) \
  if (!(holds)) return complaint

#define mu_run_test(test_case)     \
  {                                \
    tests_run += 1;                \
    char *complaint = test_case(); \
    if (complaint) return complaint; \
  }
