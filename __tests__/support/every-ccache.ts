import { expect, it } from 'vitest';
import { project, type Files } from './project.js';
import { main } from './sources.js';

const value = (number: number | string) => `#define VALUE ${number}\n`;

/** `path` is the folder of the ccache to use, if not the machine's. */
export function itKeepsObjectsApart(compiler: string, path?: string) {
  const incbin = `__asm__(".data\\ndata: .incbin \\"data\\"\\n.text");\nextern char data[];\n${value('data[0]')}`;
  const probe = `#if __has_include("flag.h")\n${value(0)}#else\n${value(9)}#endif\n`;

  // The base leaks nothing, and the head 9 bytes. With the head's object, the leak would seem old.
  it.each<[string, string, Files, Files]>([
    ['a header of the same size differs', '', { 'value.h': value(0) }, { 'value.h': value(9) }],
    [
      'a header behind -isystem differs',
      '-MMD -isystem s',
      { 's/value.h': value(0) },
      { 's/value.h': value(9) },
    ],
    [
      'another header is found first',
      '-Iinc',
      { 'inc/value.h': value(9), 'value.h': value(0) },
      { 'value.h': null },
    ],
    ['a header that is only looked for is there', '', { 'value.h': probe, 'flag.h': '' }, { 'flag.h': null }],
    ['a file that the assembler reads differs', '', { 'value.h': incbin, data: '\0' }, { data: '\t' }],
    ['a file of arguments differs', '@flags', { 'value.h': '', flags: '-DVALUE=0' }, { flags: '-DVALUE=9' }],
  ])('does not stand in for the base when %s', async (_, flags, base, head) => {
    const repo = project({
      'test_a.c': main('  if (VALUE) keep(malloc(VALUE));', '#include "value.h"'),
      Makefile: `test_a: test_a.o\ntest_a.o:\n\t${compiler} ${flags} -c test_a.c\n`,
      ...base,
    });
    if (path) repo.env.PATH = `${path}:${repo.env.PATH}`;
    // A setting of the user's own that would take one commit's file for the other's.
    repo.env.CCACHE_SLOPPINESS = 'file_stat_matches,file_stat_matches_ctime';
    expect(await repo.write(head).memcheck()).toMatchObject({ code: 1, fresh: [{ bytes: 9 }] });
  });
}
