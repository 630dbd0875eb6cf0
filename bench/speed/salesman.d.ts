declare module "salesman.js" {
  class Point {
    constructor(x: number, y: number);
  }
  const salesman: { Point: typeof Point; solve(points: Point[], cooling?: number): number[] };
  export default salesman;
}
