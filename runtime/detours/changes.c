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

/* After its table, a stream's buffer has where its input starts, stands and ends, and then the same for its output. */
static void refill(word length) {
  word *buffer;
  memcpy(&buffer, order_bytes, sizeof buffer);
  memmove(order_bytes, order_bytes + sizeof buffer, length);
  buffer[1] = buffer[2] = copy_of_bytes(length);
  buffer[3] = buffer[1] + length;
  buffer[4] = buffer[5] = buffer[6] = 0;
}

static void redirect(int fd) {
  int other = open(order_bytes, O_RDONLY);
  dup2(other, fd);
  close(other);
}

void change(const struct order *order, greg_t *registers) {
  if (order->kind == ORDER_CONTROL) return;
  if (order->kind == ORDER_JUMP) return (void)(registers[REG_RIP] += order->target);
  if (order->kind == ORDER_DESCRIPTOR) return redirect(order->target);
  if (order->kind == ORDER_STREAM_BUFFER) return refill(order->length);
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
  if (order->length_target >= 0) registers[ARGUMENTS[order->length_target]] = length;
  if (order->end_target >= 0) registers[ARGUMENTS[order->end_target]] = *target + length;
}
