CFLAGS = -O2 -Wall -Isrc

tests/list_tests: tests/list_tests.c src/list.c src/list.h tests/minunit.h
	$(CC) $(CFLAGS) tests/list_tests.c src/list.c -o $@

test: tests/list_tests
	./tests/list_tests

.PHONY: test
