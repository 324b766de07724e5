void grid_fill(int value);
int grid_sum(void);

int main(void) {
  grid_fill(1);
  return grid_sum() != 512 * 512;
}
