// The part of d3-flame-graph that we use. It ships no types.
declare module 'd3-flame-graph' {
  export interface FlameNode<Data> {
    data: Data;
  }

  export interface FlameGraph<Data> {
    (selection: unknown): void;
    width(pixels: number): this;
    cellHeight(pixels: number): this;
    inverted(rootOnTop: boolean): this;
    transitionDuration(milliseconds: number): this;
    setColorMapper(colour: (node: FlameNode<Data>) => string): this;
    setLabelHandler(label: (node: FlameNode<Data>) => string): this;
    setDetailsHandler(show: (label: string | null) => void): this;
    resetZoom(): void;
  }

  export default function flamegraph<Data>(): FlameGraph<Data>;
}
