#include "list.h"

#include <stdlib.h>
#include <string.h>

void list_push(List *list, const char *text) {
  Node *node = malloc(sizeof *node);
  node->text = strdup(text);
  node->next = list->first;
  list->first = node;
  list->length++;
}

void list_pop(List *list) {
  Node *node = list->first;
  list->first = node->next;
  list->length--;
  free(node->text);
  free(node);
}

int list_length(const List *list) {
  return list->length;
}

void list_clear(List *list) {
  while (list_length(list) > 0) list_pop(list);
}
