import type { ToolFacts } from './tools.js';

export interface CallCountSource {
  tool: string;
  /** Set when this tool stands in for the profiler that was asked for. It gives no times. */
  whyNotSampled?: string;
}

/** What the tools, frameworks and build systems say of themselves. */
export interface Capabilities {
  tool(name: string): ToolFacts;
  callCountSource(buildSystem: string): CallCountSource | undefined;
  isBuildFile(path: string): boolean;
  isFrameworkFile(path: string, read: () => string): boolean;
  /** Whether C or C++ code defines a framework's cases. */
  definesCases(code: string): boolean;
}
