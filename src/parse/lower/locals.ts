/** The local variables of one scope. A block also sees those of the scope around it. */
export class Locals {
  private readonly names = new Set<string>();

  constructor(private readonly outer?: Locals) {}

  add(name: string): void {
    this.names.add(name);
  }

  has(name: string): boolean {
    return this.names.has(name) || (this.outer?.has(name) ?? false);
  }
}
