// What the kernel imports from JavaScript.

export declare function outOfMemory(): void;

export declare function evaluateCustomInFull(): f64;

export declare function evaluateCustom(list: usize, length: i32): f64;

/** Checks a compiled function's score for a list, or with no list for the order, against JavaScript. */
export declare function auditCustom(list: usize, length: i32, score: f64): void;

/** Says that a list has been applied. */
export declare function followCustom(list: usize, length: i32): void;

/** Runs RLS on up to `most` moves of a list, while each gains nothing. Returns how many. */
export declare function runCustomMoves(list: usize, most: i32): i32;

/** The same for the EA, on lists that follow each other and have these lengths. */
export declare function runCustomLists(list: usize, lengths: usize, most: i32): i32;

/** Says which move the coming lists are made of. */
export declare function useCustomMove(move: i32): void;

/** Whether the function has an incremental form for the run's move. */
export declare function isCustomIncremental(): bool;

/** A plan's `eachGroup`, on so many members. */
export declare function scoreGroup(table: i32, group: i32, members: usize, count: i32): f64;
