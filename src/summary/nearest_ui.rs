//! Which UI entry point answers for a method. One stall is one finding, so one way to it is enough.

use std::collections::VecDeque;

use super::goals::spread;
use super::reach::Reach;
use crate::models::ThreadKind;
use crate::program::{ClassId, MethodId, Program};
use crate::rule::Rule;

/// Both by method.
#[derive(Default)]
pub struct NearestUi {
    doubts: Vec<u8>,
    /// Of the entry points with that least doubt, the class of the one with the fewest calls.
    classes: Vec<Option<ClassId>>,
}

impl NearestUi {
    pub fn new(program: &Program, reach: &Reach) -> NearestUi {
        let is_declared = |&method: &MethodId| {
            program.marks(method).thread == Some(ThreadKind::Ui)
                && program.is_entry(method)
                && !program.silences(method, Rule::UiBlocking)
        };
        let mut pending: VecDeque<MethodId> =
            reach.ui_methods().iter().copied().filter(is_declared).collect();
        let doubts = spread(
            pending.iter().map(|&entry| (entry, 0)),
            |method| reach.links(method),
            program.method_count(),
        );
        let mut classes = vec![None; doubts.len()];
        pending.iter().for_each(|&entry| classes[entry.index()] = Some(program.owner(entry)));
        while let Some(method) = pending.pop_front() {
            for link in reach.links(method) {
                let is_surest =
                    doubts[method.index()].checked_add(link.doubt) == Some(doubts[link.other.index()]);
                if is_surest && classes[link.other.index()].is_none() {
                    classes[link.other.index()] = classes[method.index()];
                    pending.push_back(link.other);
                }
            }
        }
        NearestUi { doubts, classes }
    }

    /// False if another entry point gets to `method` by a surer way. Ties go to everyone, unless the
    /// walk is already far from its class.
    pub fn answers_for(&self, method: MethodId, doubt: u32, far_from: Option<ClassId>) -> bool {
        let least = u32::from(self.doubts[method.index()]);
        doubt < least
            || (doubt == least && far_from.is_none_or(|class| self.classes[method.index()] == Some(class)))
    }
}
