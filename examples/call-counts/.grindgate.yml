tools: gprof, callgrind
