tools: callgrind
cache-sim: true
functions: grid_sum
limits:
  - metric: cycles
    max-regression: 5%
