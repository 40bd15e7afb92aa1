//! A list that grows at its end. Copies share it but for the parts that they change, so checkpoints stay small.

use std::rc::Rc;

#[derive(Clone)]
pub struct Log<T, const CHUNK: usize = 64> {
    chunks: Vec<Rc<Vec<T>>>,
    length: usize,
}

impl<T, const CHUNK: usize> Default for Log<T, CHUNK> {
    fn default() -> Self {
        Self { chunks: Vec::new(), length: 0 }
    }
}

impl<T: Clone, const CHUNK: usize> Log<T, CHUNK> {
    pub fn len(&self) -> usize {
        self.length
    }

    #[inline]
    pub fn get(&self, index: usize) -> Option<&T> {
        self.chunks.get(index / CHUNK)?.get(index % CHUNK)
    }

    pub fn get_mut(&mut self, index: usize) -> Option<&mut T> {
        Rc::make_mut(self.chunks.get_mut(index / CHUNK)?).get_mut(index % CHUNK)
    }

    pub fn push(&mut self, value: T) {
        if self.length.is_multiple_of(CHUNK) {
            self.chunks.push(Vec::with_capacity(CHUNK).into());
        }
        Rc::make_mut(&mut self.chunks[self.length / CHUNK]).push(value);
        self.length += 1;
    }

    pub fn into_chunks(self) -> Vec<Rc<Vec<T>>> {
        self.chunks
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.chunks.iter().flat_map(|chunk| chunk.iter())
    }
}
