//! The calls that a walk has yet to enter, the nearest first.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::pairs::{Frame, HeldSet, Place, Thread};

/// A frame that is yet to be entered.
pub(super) struct Call {
    pub frame: Frame,
    /// It leads to no goal, and is entered only if the class has calls to spare.
    pub is_free: bool,
    pub held: HeldSet,
    pub thread: Thread,
    pub epoch: Option<Place>,
}

#[derive(Default)]
pub(super) struct Queue {
    /// The doubt and the number of locks held in one word, and the turn and the place in `calls` in another.
    order: BinaryHeap<Reverse<(u64, u64)>>,
    calls: Vec<Option<Call>>,
    vacant: Vec<u32>,
    turns: u32,
}

impl Queue {
    pub fn push(&mut self, doubt: u32, call: Call) {
        let place = self.vacant.pop().unwrap_or_else(|| {
            self.calls.push(None);
            self.calls.len() as u32 - 1
        });
        let word = |high: u32, low: u32| u64::from(high) << 32 | u64::from(low);
        self.order.push(Reverse((word(doubt, call.held.len() as u32), word(self.turns, place))));
        self.calls[place as usize] = Some(call);
        self.turns += 1;
    }

    /// With its doubt.
    pub fn pop(&mut self) -> Option<(u32, Call)> {
        let Reverse((rank, place)) = self.order.pop()?;
        self.vacant.push(place as u32);
        Some(((rank >> 32) as u32, self.calls[place as u32 as usize].take()?))
    }

    pub fn clear(&mut self) {
        self.order.clear();
        self.calls.clear();
        self.vacant.clear();
        self.turns = 0;
    }
}
