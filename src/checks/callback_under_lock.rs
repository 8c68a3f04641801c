//! `callback-under-lock`: completing a future runs whatever others attached to it, under this thread's locks.

use super::graph::Way;
use super::sites::{self, Candidate};
use super::{Context, ui};
use crate::finding::Finding;
use crate::models::BlockKind;
use crate::rule::Rule;

pub fn findings(context: &Context<'_>) -> Vec<Finding> {
    let completes = context.pairs().filter(|(_, pair)| {
        pair.blocks.is_some_and(|blocking| blocking.kind == BlockKind::Callbacks && !blocking.is_private)
    });
    let candidates = completes.filter_map(|(summary, pair)| {
        let way = pair
            .held
            .iter()
            .rev()
            .filter(|held| held.lock.kind.is_real() && !summary.has_local_name(held.lock))
            .find_map(|held| Way::new(context.program, summary, pair, held))?;
        let anchor = context.tracer(&way).last_in_inputs(pair.at)?;
        Some(Candidate { rule: Rule::CallbackUnderLock, confidence: ui::confidence(&way), way, anchor })
    });
    let finding = |candidates: Vec<Candidate<'_>>| {
        let (way, tracer) = (&candidates[0].way, context.tracer(&candidates[0].way));
        sites::finding(
            context,
            &candidates,
            format!("A thread {} while it {}", tracer.ending(way.pair), tracer.holding(way.held)),
        )
    };
    sites::by_site(context, candidates).into_values().map(finding).collect()
}
