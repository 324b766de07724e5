tools: memcheck, massif, dhat
limits:
  - metric: peak-heap
    max-regression: 10%
