/* Adds the ledger's calls to each piece of the program's code, as Valgrind translates it. */
#include "ledger.h"

/* The piece that is being translated. */
static IRSB *given, *made;
static Addr pc;
static Bool is_entry, holds_nothing;

static IRExpr *number(UWord value) { return mkIRExpr_HWord(value); }

static IRExpr *value_of(Int offset) {
  IRTemp value = newIRTemp(made->tyenv, Ity_I64);
  addStmtToIRSB(made, IRStmt_WrTmp(value, IRExpr_Get(offset, Ity_I64)));
  return IRExpr_RdTmp(value);
}

static void add_call(void *function, IRExpr **arguments, IRExpr *guard) {
  IRDirty *call = unsafeIRDirty_0_N(0, "ledger", VG_(fnptr_to_fnentry)(function), arguments);
  if (guard) call->guard = guard;
  addStmtToIRSB(made, IRStmt_Dirty(call));
}

static void set(Bool *flag, Bool value) {
  addStmtToIRSB(made, IRStmt_Store(Iend_LE, number((UWord)flag), IRExpr_Const(IRConst_U8(value))));
}

/* The expression that an atom is a copy of, through changes of width. */
static IRExpr *origin_of(IRExpr *atom, Int before) {
  for (Int n = before; n-- > 0 && atom->tag == Iex_RdTmp;) {
    IRStmt *statement = given->stmts[n];
    if (statement->tag != Ist_WrTmp || statement->Ist.WrTmp.tmp != atom->Iex.RdTmp.tmp) continue;
    atom = statement->Ist.WrTmp.data;
    IROp change = atom->tag == Iex_Unop ? atom->Iex.Unop.op : Iop_INVALID;
    if (change == Iop_64to32 || change == Iop_32Uto64 || change == Iop_32Sto64) atom = atom->Iex.Unop.arg;
  }
  return atom;
}

static Bool puts_to(const IRStmt *statement, Int offset) {
  return statement->tag == Ist_Put && statement->Ist.Put.offset == offset;
}

/* Whether the instruction that has this statement is a push or a pop. */
static Bool moves_stack(Int at) {
  while (given->stmts[at]->tag != Ist_IMark) at--;
  for (at++; at < given->stmts_used && given->stmts[at]->tag != Ist_IMark; at++)
    if (puts_to(given->stmts[at], STACK_POINTER)) return True;
  return False;
}

static Bool is_kept_by_callees(Int offset) {
  for (UInt n = 0; n < COUNT_OF(KEPT); n++)
    if (KEPT[n] == offset) return True;
  return False;
}

static IRExpr *source_of(IRExpr *data, Int at) {
  if (holds_nothing) return number(FROM_NO_HOLDER);
  IRExpr *origin = origin_of(data, at);
  Bool is_int = typeOfIRExpr(given->tyenv, data) == Ity_I32;
  if (origin->tag == Iex_Get && (is_entry || moves_stack(at))) {
    /* Compilers also push any register just to align the stack. */
    Bool is_saved = is_kept_by_callees(origin->Iex.Get.offset) || (is_entry && moves_stack(at));
    return number(is_saved ? FROM_SAVED_REGISTER : is_entry ? FROM_ARGUMENT : FROM_ANYWHERE);
  }
  if (origin->tag == Iex_Load && is_int && origin->Iex.Load.ty == Ity_I32) return origin->Iex.Load.addr;
  IROp operation = origin->tag == Iex_Binop ? origin->Iex.Binop.op : Iop_INVALID;
  Bool is_counted =
      operation == Iop_Add32 || operation == Iop_Sub32 || operation == Iop_Add64 || operation == Iop_Sub64;
  return number(origin->tag == Iex_Const || is_counted ? FROM_ARITHMETIC : FROM_ANYWHERE);
}

static UWord size_of(IRExpr *data) { return sizeofIRType(typeOfIRExpr(given->tyenv, data)); }

static void after_store(IRExpr *address, UWord size, IRExpr *source, IRExpr *guard) {
  add_call(stored, mkIRExprVec_4(address, number(size), source, number(pc)), guard);
}

static void check_access(IRExpr *address, UWord size, enum access_kind kind) {
  if (checks_accesses) add_call(accessed, mkIRExprVec_4(address, number(size), number(kind), number(pc)), NULL);
}

static Bool mentions(const IRExpr *expression, IRTemp value) {
  switch (expression->tag) {
  case Iex_RdTmp:
    return expression->Iex.RdTmp.tmp == value;
  case Iex_Unop:
    return mentions(expression->Iex.Unop.arg, value);
  case Iex_Binop:
    return mentions(expression->Iex.Binop.arg1, value) || mentions(expression->Iex.Binop.arg2, value);
  case Iex_Load:
    return mentions(expression->Iex.Load.addr, value);
  default:
    return False;
  }
}

static Bool is_used_after(Int at, IRTemp value) {
  while (++at < given->stmts_used) {
    const IRStmt *next = given->stmts[at];
    if ((next->tag == Ist_WrTmp && mentions(next->Ist.WrTmp.data, value)) ||
        (next->tag == Ist_Put && mentions(next->Ist.Put.data, value)) ||
        (next->tag == Ist_Store && (mentions(next->Ist.Store.addr, value) || mentions(next->Ist.Store.data, value))))
      return True;
  }
  return False;
}

static Bool is_read_as_byte(Int at, IRTemp value) {
  while (++at < given->stmts_used) {
    const IRExpr *next = given->stmts[at]->tag == Ist_WrTmp ? given->stmts[at]->Ist.WrTmp.data : NULL;
    if (next && mentions(next, value)) return next->tag == Iex_Unop && next->Iex.Unop.op == Iop_64to8;
  }
  return False;
}

/*
 * A function that returns nothing leaves some value in the register for results, too. But unoptimised code loads
 * nothing without a purpose, so a value that is put there and not used is being returned.
 */
static void set_freshness(Bool is_fresh) { set(&result_is_fresh, is_fresh); }

static void after_statement(Int at, Bool is_projects) {
  IRStmt *statement = given->stmts[at];
  IRExpr *unknown = number(holds_nothing ? FROM_NO_HOLDER : FROM_ANYWHERE);
  if (statement->tag == Ist_Store) {
    IRExpr *address = statement->Ist.Store.addr, *data = statement->Ist.Store.data;
    check_access(address, size_of(data), ACCESS_WRITE);
    after_store(address, size_of(data), source_of(data, at), NULL);
  } else if (statement->tag == Ist_StoreG) {
    IRStoreG *store = statement->Ist.StoreG.details;
    after_store(store->addr, size_of(store->data), unknown, store->guard);
  } else if (statement->tag == Ist_CAS) {
    IRCAS *swap = statement->Ist.CAS.details;
    after_store(swap->addr, size_of(swap->dataLo) * (swap->dataHi ? 2 : 1), unknown, NULL);
  } else if (statement->tag == Ist_LLSC && statement->Ist.LLSC.storedata) {
    after_store(statement->Ist.LLSC.addr, size_of(statement->Ist.LLSC.storedata), unknown, NULL);
  } else if (statement->tag == Ist_Dirty && statement->Ist.Dirty.details->mFx > Ifx_Read) {
    IRDirty *call = statement->Ist.Dirty.details;
    after_store(call->mAddr, call->mSize, unknown, call->guard);
  } else if (puts_to(statement, FIRST_RESULT) && is_projects) {
    IRExpr *data = statement->Ist.Put.data;
    /* A `bool` takes only the lowest byte, and leaves the rest of some pointer above it. */
    set_freshness(data->tag == Iex_RdTmp && size_of(data) == 8 && !is_used_after(at, data->Iex.RdTmp.tmp) &&
                  !moves_stack(at));
  } else if (statement->tag == Ist_WrTmp) {
    IRExpr *data = statement->Ist.WrTmp.data;
    if (data->tag == Iex_Load) check_access(data->Iex.Load.addr, sizeofIRType(data->Iex.Load.ty), ACCESS_READ);
    Int offset = data->tag == Iex_Get && data->Iex.Get.ty == Ity_I64 ? data->Iex.Get.offset : -1;
    if (!is_projects || is_entry || (offset != FIRST_RESULT && offset != SECOND_RESULT)) return;
    if (!is_read_as_byte(at, statement->Ist.WrTmp.tmp))
      add_call(used_result, mkIRExprVec_2(IRExpr_RdTmp(statement->Ist.WrTmp.tmp), number(pc)), NULL);
    if (offset == FIRST_RESULT) set_freshness(False);
  }
}

static Bool has(const HChar *name, const HChar *part) { return VG_(strstr)(name, part) != NULL; }

/* Valgrind 3.18 leaves Rust's newer names mangled. */
static enum giving_up how_it_gives_up(const HChar *name) {
  Bool is_library = has(name, "alloc::") || has(name, "std::") || (name[0] == '_' && name[1] == 'R');
  if (has(name, "core::mem::forget") || has(name, "4core3mem6forget")) return GIVING_UP_FORGET;
  if (is_library && (has(name, "::leak") || has(name, "E4leak"))) return GIVING_UP_FORGET;
  return is_library && has(name, "into_raw") ? GIVING_UP_RAW : GIVING_UP_NONE;
}

static void begin_piece(Bool is_projects) {
  const HChar *name = "";
  is_entry = VG_(get_fnname_if_entry)(VG_(current_DiEpoch)(), pc, &name);
  enum giving_up how = is_entry && !is_projects ? how_it_gives_up(name) : GIVING_UP_NONE;
  if (how)
    add_call(gave_up, mkIRExprVec_4(number(how), value_of(FIRST_ARGUMENT), value_of(SECOND_ARGUMENT), number(pc)),
             NULL);
  if (is_entry && VG_(strcmp)(name, "exit") == 0) set(&is_exiting, True);
  /* The C library keeps a list of all streams, the lost ones too. */
  holds_nothing =
      !is_projects && VG_(get_fnname)(VG_(current_DiEpoch)(), pc, &name) &&
      (has(name, "_IO_link_in") || has(name, "_IO_un_link") || has(name, "_proc_open") || has(name, "_proc_close"));
}

IRSB *translate(VgCallbackClosure *closure, IRSB *piece, const VexGuestLayout *layout, const VexGuestExtents *extents,
                const VexArchInfo *processor, IRType guest_word, IRType host_word) {
  (void)closure, (void)layout, (void)extents, (void)processor, (void)guest_word, (void)host_word;
  made = deepCopyIRSBExceptStmts(given = piece);
  pc = 0;
  Bool is_projects = False;
  UInt last_line = ~0U;
  for (Int at = 0; at < given->stmts_used; at++) {
    IRStmt *statement = given->stmts[at];
    addStmtToIRSB(made, statement);
    if (statement->tag != Ist_IMark) {
      if (pc) after_statement(at, is_projects);
      continue;
    }
    Bool is_first = !pc;
    UInt line;
    pc = statement->Ist.IMark.addr;
    Bool has_own_line = is_projects_line(pc, &line);
    /* Code that is inlined from a library is still in the project's function. */
    is_projects |= has_own_line;
    if (is_first) begin_piece(is_projects);
    if (has_own_line && line != last_line) add_call(ran_line, mkIRExprVec_1(number(last_line = line)), NULL);
  }
  if (given->jumpkind == Ijk_Call || given->jumpkind == Ijk_NoRedir)
    add_call(made_call, mkIRExprVec_2(number(pc), value_of(STACK_POINTER)), NULL);
  if (given->jumpkind == Ijk_Ret)
    add_call(returned, mkIRExprVec_3(number(pc), value_of(STACK_POINTER), value_of(FIRST_RESULT)), NULL);
  return made;
}
