tools: memcheck, asan
