/* Makes the change that an order asks for, in the registers of a function that is about to run. */
#define _GNU_SOURCE
#include "detours.h"
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const int ARGUMENTS[6] = {REG_RDI, REG_RSI, REG_RDX, REG_RCX, REG_R8, REG_R9};
word kept[8];

/* It has the exact size, so that a read past its end shows. */
static word copy_of_bytes(size_t size) { return kept[6] = (word)memcpy(malloc(size), order_bytes, size); }

/* In libstdc++ a string begins with three words, and so does a vector. */
static word object_of(word first, word second, word third) {
  word *object = calloc(4, sizeof *object);
  object[0] = first, object[1] = second, object[2] = third;
  return kept[7] = (word)object;
}

void change(const struct order *order, greg_t *registers) {
  if (order->kind == ORDER_JUMP) registers[REG_RIP] += order->target;
  if (order->kind == ORDER_JUMP || order->kind == ORDER_CONTROL) return;
  greg_t *target = &registers[ARGUMENTS[order->target]];
  word length = order->length;
  if (order->kind == ORDER_COPY) *target = copy_of_bytes(order->size);
  if (order->kind == ORDER_OVERWRITE) memcpy((void *)*target, order_bytes, order->size);
  if (order->kind == ORDER_STRING) *target = object_of(copy_of_bytes(order->size), length, length);
  if (order->kind == ORDER_VECTOR) {
    word start = copy_of_bytes(order->size);
    *target = object_of(start, start + length, start + length);
  }
  if (order->kind == ORDER_STREAM) *target = kept[6] = (word)fopen(order_bytes, "r");
  if (order->kind == ORDER_DESCRIPTOR) {
    int fd = open(order_bytes, O_RDONLY);
    dup2(fd, *target);
    close(fd);
  }
  if (order->length_target >= 0) registers[ARGUMENTS[order->length_target]] = length;
  if (order->end_target >= 0) registers[ARGUMENTS[order->end_target]] = *target + length;
}
