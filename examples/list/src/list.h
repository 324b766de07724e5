#ifndef LIST_H
#define LIST_H

typedef struct Node {
  struct Node *next;
  char *text;
} Node;

typedef struct {
  Node *first;
  int length;
} List;

void list_push(List *list, const char *text);
void list_pop(List *list);
int list_length(const List *list);
void list_clear(List *list);

#endif
