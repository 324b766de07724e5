// The words by which source text shows that it releases something, or gives that up.
export const LOCKS = /lock\w*\s*\(|\block_guard\b|_(join|wait)\s*\(/i;
export const CLOSES = /close\w*\s*\(/i;
export const RELEASES =
  /(free|destroy|delete|release|unref|dealloc|dispose|cleanup|clear|drop|from_raw|_del|_fini)\w*\s*(::<.*>)?\(|\bdelete\b|\bDrop\b/i;
export const FORGETS = /\b(forget|leak|into_raw\w*|ManuallyDrop::new)\s*\(/;
