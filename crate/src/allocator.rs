//! An allocator for the many small blocks that nodes and token lists take.
//!
//! A layout makes and frees them by the hundred thousand, which cost general allocators a fifth of the run.
//! Here each size has a list of free blocks, which are reused and never merged or given back.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::null_mut;

/// Sizes are rounded up to a multiple of this, which is also the largest alignment served.
const STEP: usize = 16;
/// Above this, sizes are rounded more coarsely, so that few lists lie idle.
const FINE: usize = 512;
const LARGEST: usize = 4096;
/// On Linux a chunk is one huge page: faults on small ones took a fifth of a long document's time.
const CHUNK_BYTES: usize = if cfg!(target_os = "linux") { 2 << 20 } else { 1 << 18 };
const CHUNK_ALIGNMENT: usize = if cfg!(target_os = "linux") { CHUNK_BYTES } else { STEP };

fn new_chunk() -> *mut u8 {
    // SAFETY: the size is not zero, and the alignment is a power of two.
    let chunk = unsafe { System.alloc(Layout::from_size_align_unchecked(CHUNK_BYTES, CHUNK_ALIGNMENT)) };
    #[cfg(target_os = "linux")]
    if !chunk.is_null() {
        const MADV_HUGEPAGE: i32 = 14;
        unsafe extern "C" {
            fn madvise(address: *mut u8, length: usize, advice: i32) -> i32;
        }
        // SAFETY: the range is ours, and the advice changes none of its bytes.
        unsafe { madvise(chunk, CHUNK_BYTES, MADV_HUGEPAGE) };
    }
    chunk
}

pub struct SmallBlocks;

struct Pool {
    /// By size in steps. A free block starts with the address of the next.
    free: [Cell<*mut u8>; LARGEST / STEP + 1],
    unused: Cell<*mut u8>,
    unused_bytes: Cell<usize>,
}

thread_local! {
    // It has no destructor, so it stays usable while a thread ends.
    static POOL: Pool = const {
        Pool { free: [const { Cell::new(null_mut()) }; _], unused: Cell::new(null_mut()), unused_bytes: Cell::new(0) }
    };
}

fn steps(layout: Layout) -> Option<usize> {
    let size = layout.size();
    let steps = if size <= FINE { size.div_ceil(STEP) } else { size.div_ceil(16 * STEP) * 16 };
    (size <= LARGEST && layout.align() <= STEP).then_some(steps)
}

impl Pool {
    #[inline]
    fn take(&self, steps: usize) -> *mut u8 {
        let block = self.free[steps].get();
        if block.is_null() {
            return self.cut(steps * STEP);
        }
        // SAFETY: `dealloc` wrote an address into each block that it listed.
        self.free[steps].set(unsafe { block.cast::<*mut u8>().read() });
        block
    }

    fn cut(&self, size: usize) -> *mut u8 {
        if self.unused_bytes.get() < size {
            let chunk = new_chunk();
            if chunk.is_null() {
                return chunk;
            }
            self.unused.set(chunk);
            self.unused_bytes.set(CHUNK_BYTES);
        }
        self.unused_bytes.set(self.unused_bytes.get() - size);
        self.unused.replace(self.unused.get().wrapping_add(size))
    }
}

// SAFETY: chunks live for ever, and a block is in at most one list, so it may be freed on any thread.
// Sizes are never zero, so every block has room for an address.
unsafe impl GlobalAlloc for SmallBlocks {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        match steps(layout) {
            Some(steps) => POOL.with(|pool| pool.take(steps)),
            None => unsafe { System.alloc(layout) },
        }
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        match steps(layout) {
            Some(steps) => POOL.with(|pool| unsafe { block.cast::<*mut u8>().write(pool.free[steps].replace(block)) }),
            None => unsafe { System.dealloc(block, layout) },
        }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        let wanted = unsafe { Layout::from_size_align_unchecked(size, layout.align()) };
        match (steps(layout), steps(wanted)) {
            (None, None) => unsafe { System.realloc(block, layout, size) },
            (old, new) if old == new => block,
            _ => unsafe {
                let moved = self.alloc(wanted);
                if !moved.is_null() {
                    moved.copy_from_nonoverlapping(block, layout.size().min(size));
                    self.dealloc(block, layout);
                }
                moved
            },
        }
    }
}

#[test]
fn blocks_keep_their_bytes_as_they_grow_and_are_used_again() {
    let layout = |size| Layout::from_size_align(size, 8).unwrap();
    unsafe {
        let first = SmallBlocks.alloc(layout(3));
        first.copy_from([1, 2, 3].as_ptr(), 3);
        let mut block = first;
        for [old, new] in [[3, 16], [16, 17], [17, 600], [600, 5000], [5000, 40]] {
            block = SmallBlocks.realloc(block, layout(old), new);
            assert_eq!(block.cast::<[u8; 3]>().read(), [1, 2, 3]);
        }
        assert_eq!(SmallBlocks.alloc(layout(9)), first);
        assert_ne!(SmallBlocks.alloc(layout(9)), first);
    }
}
