//! The calls that a walk has yet to enter, the nearest first.

use std::collections::VecDeque;

use super::facts::Facts;
use super::heap::{Obj, Objs};
use super::held::HeldSet;
use super::pairs::{Frame, Place, Thread};

/// A frame that is yet to be entered.
pub(super) struct Call {
    /// Its `env` is set when it is entered, which half of all calls never are.
    pub frame: Frame,
    pub args: Objs,
    /// As in [`super::EnvData`].
    pub result: Obj,
    /// It leads to no goal, and is entered only if the class has calls to spare.
    pub is_free: bool,
    pub held: HeldSet,
    /// Which waits are over.
    pub facts: Facts,
    pub thread: Thread,
    pub epoch: Option<Place>,
}

/// The doubt, and the number of locks held.
type Rank = (u32, u32);

#[derive(Default)]
pub(super) struct Queue {
    /// The nearest last.
    lines: Vec<(Rank, VecDeque<Call>)>,
    spare: Vec<VecDeque<Call>>,
}

impl Queue {
    #[inline]
    pub fn push(&mut self, doubt: u32, call: Call) {
        let rank = (doubt, call.held.len() as u32);
        let place = self.lines.iter().rposition(|&(other, _)| other > rank).map_or(0, |further| further + 1);
        if self.lines.get(place).is_none_or(|&(other, _)| other != rank) {
            self.lines.insert(place, (rank, self.spare.pop().unwrap_or_default()));
        }
        self.lines[place].1.push_back(call);
    }

    /// With its doubt.
    #[inline]
    pub fn pop(&mut self) -> Option<(u32, Call)> {
        loop {
            let ((doubt, _), line) = self.lines.last_mut()?;
            match line.pop_front() {
                Some(call) => return Some((*doubt, call)),
                None => self.spare.extend(self.lines.pop().map(|(_, line)| line)),
            }
        }
    }

    /// What `pop` gives next, as a rule.
    pub fn peek(&self) -> Option<&Call> {
        self.lines.last()?.1.front()
    }

    pub fn clear(&mut self) {
        for (_, mut line) in self.lines.drain(..) {
            line.clear();
            self.spare.push(line);
        }
    }
}
