enum { SIDE = 512 };
static int grid[SIDE][SIDE];

void grid_fill(int value) {
  for (int row = 0; row < SIDE; row++)
    for (int column = 0; column < SIDE; column++) grid[row][column] = value;
}

int grid_sum(void) {
  int sum = 0;
  for (int outer = 0; outer < SIDE; outer++)
    for (int inner = 0; inner < SIDE; inner++) sum += grid[outer][inner];
  return sum;
}
