declare module "jstat" {
  const jStat: {
    studentt: { inv(chance: number, degreesOfFreedom: number): number };
    normal: {
      cdf(x: number, mean: number, deviation: number): number;
      inv(chance: number, mean: number, deviation: number): number;
    };
  };
  export default jStat;
}
