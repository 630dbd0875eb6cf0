// What the kernel imports from JavaScript.

export declare function outOfMemory(): void;

export declare function adoptCustom(): f64;

export declare function priceCustom(list: usize, length: i32): f64;
