export const totalGap = (ages) => ages.slice(1).reduce((sum, age, seat) => sum + Math.abs(age - ages[seat]), 0);
