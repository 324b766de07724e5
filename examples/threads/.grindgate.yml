tools: helgrind, drd
