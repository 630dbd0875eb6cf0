// The heap only grows, and a user's source may allocate: once as it loads, and in every call.
import { outOfMemory } from "../host";
import { ORDER, reserve } from "../memory";
import { setup } from "../state";

/** The entry imports the user's source first, so what that makes as it loads lies below. */
const LOADED_END: usize = heap.alloc(0);
const KERNEL_OBJECTS_BYTES: usize = 4096;
/** Where the allocator keeps a block's size, before the block. */
const HEADER: usize = sizeof<usize>();

export function fitsBelowOrder(): bool {
  return LOADED_END + KERNEL_OBJECTS_BYTES < ORDER;
}

/** Call first after the heap is reset. */
export function keepLoadedObjects(): void {
  heap.alloc(LOADED_END - __heap_base);
}

/** Room for the objects of one call, after all the run's arrays. */
export class CallHeap {
  private static first: usize = 0;
  private static end: usize = 0;

  static open(): void {
    const bytes: usize = (2 << 20) + (setup.wholeSize << 5);
    const start = reserve(bytes);
    heap.alloc(start - heap.alloc(0));
    CallHeap.first = heap.alloc(0);
    CallHeap.end = start + bytes;
  }

  /** The allocator frees only its last block, so the first is widened to hold all. */
  static clear(): void {
    const last = heap.alloc(0);
    if (last > CallHeap.end) outOfMemory();
    store<usize>(CallHeap.first - HEADER, last + load<usize>(last - HEADER) - CallHeap.first);
    heap.free(CallHeap.first);
    heap.alloc(0);
  }
}
