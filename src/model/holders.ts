// What held a resource when it was lost, in the words of the source. run/fixes/holders.ts reads it from the debug info.

export interface Type {
  /** As a C declaration would have it: `struct list *`. */
  name: string;
  kind: 'pointer' | 'number' | 'object' | 'other';
  /** Each of its own names, through its typedefs. */
  names: string[];
  /** For a pointer or a reference: the same for what it points to. It is empty for `void`, and what is no object. */
  targetNames: string[];
  isReference: boolean;
  pointsToConstant: boolean;
  /** What it points to has pointers of its own, or may have. */
  pointsToPointers: boolean;
  /** For an object: the C type of each field. */
  fields: [string, string][];
}

/** One step of an expression. Its type is that of the expression so far. */
export type Step = { type: Type } & (
  | { by: 'variable'; name: string; isParameter: boolean; line: number | undefined }
  /** `isShared`: it is in a union, so something else may be in its place. */
  | { by: 'field'; name: string; isShared: boolean }
  /** The object that a pointer or a reference leads to. */
  | { by: 'target' }
  /** Of an array, or of one of the standard library's vectors. */
  | { by: 'element'; index: number; isOfVector?: boolean }
  /** Into one of the standard library's types, such as a smart pointer. */
  | { by: 'library' }
);

export interface Holder {
  /** The function whose variable the steps start from, and the line that it was at. */
  file: string;
  line: number;
  steps: Step[];
  /** It points into the resource, and not to its start. */
  isInside: boolean;
  /** What that function returns. */
  result: Type | undefined;
}

/** The same for all that one loss tells. */
export interface Holders {
  last: Holder[];
  detached: Holder[];
  previous: Holder[];
  /** What each of the first few functions that acquired it returns. */
  acquiring: (Type | undefined)[];
}
