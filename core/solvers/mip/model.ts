import type { ModelData } from 'highs'

/** A mixed-integer model that maximizes, written row by row. */
export class MipModel {
  private readonly gains: number[] = []
  private readonly uppers: number[] = []
  private readonly integrality: number[] = []
  private readonly rows = { lower: [] as number[], upper: [] as number[], starts: [0] }
  private readonly columns: number[] = []
  private readonly factors: number[] = []

  /** A variable from 0 to `upper`. Returns its index. */
  addColumn(gain: number, upper: number, isInteger: boolean): number {
    this.uppers.push(upper)
    this.integrality.push(isInteger ? 1 : 0)
    return this.gains.push(gain) - 1
  }

  addRow(
    lower: number,
    upper: number,
    columns: ArrayLike<number>,
    factors?: ArrayLike<number>,
  ): void {
    for (let at = 0; at < columns.length; at++) {
      this.columns.push(columns[at])
      this.factors.push(factors ? factors[at] : 1)
    }
    this.rows.lower.push(lower)
    this.rows.upper.push(upper)
    this.rows.starts.push(this.columns.length)
  }

  /** What it maximizes, for these values of its columns. */
  sumAt(values: Float64Array): number {
    return this.gains.reduce((sum, gain, column) => sum + gain * values[column], 0)
  }

  /** Negated, since HiGHS takes a cut-off only when it minimizes. */
  forHighs(): ModelData {
    const { gains, rows } = this
    const size = { numCols: gains.length, numRows: rows.lower.length }
    return {
      ...size,
      colCost: gains.map((gain) => -gain),
      colLower: gains.map(() => 0),
      colUpper: this.uppers,
      rowLower: rows.lower,
      rowUpper: rows.upper,
      integrality: new Int32Array(this.integrality),
      matrix: {
        ...size,
        format: 'csr',
        starts: rows.starts,
        indices: this.columns,
        values: this.factors,
      },
    }
  }
}
