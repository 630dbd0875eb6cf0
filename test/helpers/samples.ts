/** Small files made for this project, one or more in each format. */
export const SAMPLES = {
  "five.tsp":
    "NAME : five\nCOMMENT : a: b\nTYPE : TSP\nDIMENSION : 5\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n" +
    "1 0.5 0\n2 3.5 4\n3 6.5 0\n4 6.5 -4\n5 0.5 -4\nEOF\n",
  "three.atsp":
    "NAME: three\nTYPE: ATSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\n" +
    "EDGE_WEIGHT_SECTION\n9999 1 10\n20 9999 2\n3 30 9999\nEOF\n",
  "three.dat": "3\n\n0 1 2\n1 0 3\n2 3 0\n\n0 5 6\n5 0 7\n6 7 0\n",
  ordering: "4\n0 1 2 3\n4 0 5 6\n7 8 0 -9\n1 2 3 0\n",
  "taillard.txt":
    "number of jobs, number of machines, initial seed, upper bound and lower bound :\n 4 3 12345 30 20\n" +
    "processing times :\n 3 1 4 1\n 5 9 2 6\n 5 3 5 0\n",
  "bare.txt": "4 3\n3 1 4 1\n5 9 2 6\n5 3 5 0\n",
  "pairs.txt": "4 3\n0 3 1 5 2 5\n0 1 1 9 2 3\n0 4 1 2 2 5\n0 1 1 6 2 0\n",
  "towns.csv": "name,x,y\nZürich,0.5,0\nŠibenik,3.5,4\nCafé,6.5,0\nDelta,6.5,-4\n",
  "distances.csv": ",A,B,C,D\nA,0,1.5,2,3\nB,4,0,5,6\nC,7,8,0,9\nD,1,2,3,0\n",
};

/** The value of the order 0, 1, 2, … in each, worked out by hand. */
export const VALUES = {
  "five.tsp": 24,
  "three.atsp": 6,
  "three.dat": 76,
  ordering: 8,
  "taillard.txt": 25,
  "bare.txt": 25,
  "pairs.txt": 25,
  "towns.csv": 14 + Math.sqrt(52),
  "distances.csv": 16.5,
};
