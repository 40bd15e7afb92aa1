//! An allocator for the many small blocks that nodes and token lists take.
//!
//! A layout makes and frees them by the hundred thousand, which cost general allocators a fifth of the run.
//! Here each size has a list of free blocks, which are reused and never merged or given back.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::null_mut;

/// Sizes are rounded up to a multiple of this, which is also the largest alignment served.
const STEP: usize = 16;
const LARGEST: usize = 512;
const CHUNK: Layout = Layout::new::<Chunk>();

#[repr(align(16))]
struct Chunk(#[expect(dead_code, reason = "only its size matters")] [u8; 1 << 16]);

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
    (layout.size() <= LARGEST && layout.align() <= STEP).then(|| layout.size().div_ceil(STEP))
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
            // SAFETY: the layout is not empty.
            let chunk = unsafe { System.alloc(CHUNK) };
            if chunk.is_null() {
                return chunk;
            }
            self.unused.set(chunk);
            self.unused_bytes.set(CHUNK.size());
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
