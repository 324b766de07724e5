/* All that the ledger must know of a processor: which registers carry what. */
#pragma once

#define AT(name) ((Int)offsetof(VexGuestArchState, guest_##name))

#if defined VGA_amd64
#define STACK_POINTER AT(RSP)
#define FIRST_RESULT AT(RAX)
#define SECOND_RESULT AT(RDX)
#define FIRST_ARGUMENT AT(RDI)
#define SECOND_ARGUMENT AT(RSI)
#define KEPT_BY_CALLEES AT(RBX), AT(RBP), AT(R12), AT(R13), AT(R14), AT(R15)
#define BYTES_PUSHED_BY_A_CALL 8
#define RED_ZONE 128
#elif defined VGA_arm64
#define STACK_POINTER AT(XSP)
#define FIRST_RESULT AT(X0)
#define SECOND_RESULT AT(X1)
#define FIRST_ARGUMENT AT(X0)
#define SECOND_ARGUMENT AT(X1)
#define KEPT_BY_CALLEES AT(X19), AT(X20), AT(X21), AT(X22), AT(X23), AT(X24), AT(X25), AT(X26), AT(X27), AT(X28)
#define BYTES_PUSHED_BY_A_CALL 0
#define RED_ZONE 0
#else
#error The ledger needs x86-64 or arm64
#endif

#define COUNT_OF(list) (sizeof(list) / sizeof *(list))

static const Int KEPT[] = {KEPT_BY_CALLEES};

static inline UWord register_of(ThreadId id, Int offset) {
  UWord value;
  VG_(get_shadow_regs_area)(id, (UChar *)&value, 0, offset, sizeof value);
  return value;
}
