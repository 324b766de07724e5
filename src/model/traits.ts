/** What the comparison may know of a tool. It asks for these, never for the tool's name. */
export interface ToolTraits {
  /** The same test shows the same defects the same number of times, so a higher count means something. */
  exactCounts?: boolean;
  /** What it finds depends on how threads were scheduled, so a finding may come and go. */
  dependsOnScheduling?: boolean;
  /** The kinds of finding about which a second run says more, such as where a value came from. */
  detailOnRepeat?: string[];
}

export interface CallCountSource {
  tool: string;
  /** Set when this tool stands in for the profiler that was asked for. It gives no times. */
  whyNotSampled?: string;
}

/** What the tools, frameworks and build systems say of themselves. */
export interface Capabilities {
  tool(name: string): ToolTraits;
  callCountSource(buildSystem: string): CallCountSource | undefined;
  isBuildFile(path: string): boolean;
  isFrameworkFile(path: string, read: () => string): boolean;
  /** Whether C or C++ code defines a framework's cases. */
  definesCases(code: string): boolean;
}
