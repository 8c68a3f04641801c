//! Remembers the answer to one question about each method or class. Two threads may both work one out.

use std::sync::atomic::{AtomicU8, Ordering};

pub(super) struct Answers(Box<[AtomicU8]>);

const UNASKED: u8 = 0;
const NO: u8 = 1;
const YES: u8 = 2;

impl Answers {
    pub fn new(count: usize) -> Answers {
        Answers((0..count).map(|_| AtomicU8::new(UNASKED)).collect())
    }

    #[inline]
    pub fn get(&self, index: usize, work_out: impl FnOnce() -> bool) -> bool {
        match self.0[index].load(Ordering::Relaxed) {
            UNASKED => self.ask(index, work_out),
            known => known == YES,
        }
    }

    #[cold]
    fn ask(&self, index: usize, work_out: impl FnOnce() -> bool) -> bool {
        let answer = work_out();
        self.0[index].store(if answer { YES } else { NO }, Ordering::Relaxed);
        answer
    }
}
