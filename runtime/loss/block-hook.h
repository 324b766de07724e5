/*
 * Included in every file of the build that finds where blocks are lost. -fsanitize-coverage=trace-pc calls this hook at
 * the start of each basic block, and nothing defines it. It passes the call to a hook that the C library defines and
 * the loss library replaces, so the program links and runs without that library too.
 */
#if defined __x86_64__ && !defined __ASSEMBLER__
__asm__(".pushsection .text.grindgate_block,\"axG\",@progbits,__sanitizer_cov_trace_pc,comdat\n"
        ".weak __sanitizer_cov_trace_pc\n"
        ".hidden __sanitizer_cov_trace_pc\n"
        "__sanitizer_cov_trace_pc:\n"
        "  xor %edi, %edi\n"
        "  jmp __cyg_profile_func_enter@PLT\n"
        ".popsection");
#endif
