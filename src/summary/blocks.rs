//! The states in which paths get to each block of a method, and which of them are yet to be followed.

use std::num::NonZeroU32;

use smallvec::SmallVec;

use super::flow::State;
use super::pairs::Thread;
use crate::lift::ir::BlockIndex;
use crate::limits::STATES_PER_BLOCK;

pub(super) struct Blocks {
    arrivals: Vec<Arrival>,
    /// By block: the place of its first arrival.
    first: SmallVec<[Option<u32>; 32]>,
    entry_thread: Thread,
    /// No earlier block has a state that is pending.
    next: usize,
}

struct Arrival {
    state: State,
    is_pending: bool,
    /// The place of the block's next arrival.
    later: Option<NonZeroU32>,
}

impl Blocks {
    pub fn new(count: BlockIndex, entry_thread: Thread) -> Blocks {
        let count = count as usize;
        Blocks {
            arrivals: Vec::with_capacity(count),
            first: SmallVec::from_elem(None, count),
            entry_thread,
            next: 0,
        }
    }

    fn places(&self, first: Option<u32>) -> impl Iterator<Item = usize> + '_ {
        std::iter::successors(first, |&place| self.arrivals[place as usize].later.map(u32::from))
            .map(|place| place as usize)
    }

    #[inline]
    pub fn arrive(&mut self, block: BlockIndex, state: &State) {
        match self.first.get_mut(block as usize) {
            None => {}
            Some(first @ None) => {
                *first = Some(self.arrivals.len() as u32);
                self.arrivals.push(Arrival { state: state.clone(), is_pending: true, later: None });
                self.next = self.next.min(block as usize);
            }
            Some(&mut first) => self.arrive_again(block, first, state),
        }
    }

    fn arrive_again(&mut self, block: BlockIndex, first: Option<u32>, state: &State) {
        // After `if (onUiThread()) log();` the thread is as unknown as before, unless a flag remembers.
        let can_merge = |&place: &usize| {
            let known = &self.arrivals[place].state;
            known.held.is_like(&state.held)
                && ((known.thread == state.thread && known.facts.has_same_done(&state.facts))
                    || known.facts.has_same_flags(&state.facts))
        };
        let alike = self.places(first).find(can_merge);
        if let Some(Arrival { state: known, is_pending, .. }) = alike.map(|place| &mut self.arrivals[place]) {
            let thread = if known.thread == state.thread { state.thread } else { self.entry_thread };
            let has_changed = known.facts.keep_common(&state.facts)
                | (std::mem::replace(&mut known.thread, thread) != thread);
            if !has_changed {
                return;
            }
            *is_pending = true;
        } else if let Some((earlier, last)) = self.places(first).enumerate().last()
            && earlier + 1 < STATES_PER_BLOCK
        {
            self.arrivals[last].later = NonZeroU32::new(self.arrivals.len() as u32);
            self.arrivals.push(Arrival { state: state.clone(), is_pending: true, later: None });
        }
        self.next = self.next.min(block as usize);
    }

    pub fn pop(&mut self) -> Option<(BlockIndex, State)> {
        loop {
            let pending =
                self.places(*self.first.get(self.next)?).find(|&place| self.arrivals[place].is_pending);
            if let Some(arrival) = pending.map(|place| &mut self.arrivals[place]) {
                arrival.is_pending = false;
                return Some((self.next as BlockIndex, arrival.state.clone()));
            }
            self.next += 1;
        }
    }
}
