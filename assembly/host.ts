// What the kernel imports from JavaScript.

export declare function outOfMemory(): void;

export declare function adoptCustom(): f64;

export declare function priceCustom(list: usize, length: i32): f64;

/** Checks a compiled function's score for a list, or with no list for the order, against JavaScript. */
export declare function auditCustom(list: usize, length: i32, score: f64): void;
