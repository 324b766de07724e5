int note_save(const char *title);

int main(void) {
  return note_save("groceries") != 0;
}
