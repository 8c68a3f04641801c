//! Shortens a thread's trace to what a reader or a tool will take.

use super::words;
use crate::finding::{Step, StepKind, ThreadTrace};

pub enum Row<'a> {
    /// A step and its place in the whole trace, from 1.
    Step(usize, &'a Step),
    /// Steps that are left out. Never empty.
    Gap(&'a [Step]),
}

/// At most `limit` rows, for a `limit` of 8 or more: both ends of the trace, and the step that takes
/// the held lock wherever it is.
pub fn rows(thread: &ThreadTrace, limit: usize) -> Vec<Row<'_>> {
    let steps = &thread.steps;
    let each_end = (limit.max(8) - 3) / 2;
    let hold = steps.iter().position(|step| step.kind == StepKind::Hold);
    let is_kept =
        |at: usize| steps.len() <= limit || at < each_end || at + each_end >= steps.len() || Some(at) == hold;
    let mut rows = Vec::new();
    let mut next = 0;
    for at in (0..steps.len()).filter(|&at| is_kept(at)) {
        match &steps[next..at] {
            [] => {}
            [only] => rows.push(Row::Step(at, only)),
            skipped => rows.push(Row::Gap(skipped)),
        }
        rows.push(Row::Step(at + 1, &steps[at]));
        next = at + 1;
    }
    rows
}

pub fn gap_text(skipped: &[Step]) -> String {
    format!("{} are left out here", words::count(skipped.len(), "step"))
}

pub fn holding_step(thread: &ThreadTrace) -> Option<&Step> {
    thread.steps.iter().find(|step| step.kind == StepKind::Hold)
}
