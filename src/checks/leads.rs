//! Finds the ways of the wait-for graph. Most are in no cycle, so each is only noted by its place.

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::{Way, waits_for_itself};
use crate::numbering::Numbering;
use crate::parallel::evenly;
use crate::program::Program;
use crate::summary::{Anchor, Hold, Lock, LockKind, LockName, Summary, Via};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Lead {
    /// Those of the held lock and the wanted one, by their place among all names.
    pub names: [u32; 2],
    summary: u32,
    pair: u32,
    held: u32,
    /// Which of the objects that each of the two locks may be.
    objects: [u16; 2],
}

impl Lead {
    /// It is not yet weighed.
    pub fn way<'s>(&self, summaries: &'s [Summary]) -> Option<Way<'s>> {
        let summary = &summaries[self.summary as usize];
        let pair = &summary.pairs[self.pair as usize];
        let way = Way::unweighed(summary, pair, &pair.held[self.held as usize])?;
        let from = &summary.names_of(way.held.lock)[usize::from(self.objects[0])];
        let to = &summary.names_of(pair.wanted?)[usize::from(self.objects[1])];
        let guesses = way.guesses + u32::from(from.is_guess || to.is_guess);
        Some(Way { held_object: from.object, wanted_object: to.object, guesses, ..way })
    }
}

/// The names that the leads have, and the leads. Both are sorted.
pub fn find<'s>(program: &Program, summaries: &'s [Summary]) -> (Vec<&'s LockName>, Vec<Lead>) {
    let of_summary = |(index, summary)| in_summary(program, summary, index as u32);
    let found: Vec<_> = evenly(summaries).enumerate().map(of_summary).collect();
    let distinct: FxHashSet<&LockName> = found.iter().flat_map(|(names, _)| names).copied().collect();
    let mut names = Vec::from_iter(distinct);
    names.par_sort_unstable();
    let places: FxHashMap<&LockName, u32> = names.iter().copied().zip(0..).collect();
    let mut all = Vec::with_capacity(found.iter().map(|(_, leads)| leads.len()).sum());
    for (own_names, leads) in found {
        let places: Vec<u32> = own_names.iter().map(|name| places[name]).collect();
        all.extend(leads.iter().map(|&it| Lead { names: it.names.map(|own| places[own as usize]), ..it }));
    }
    all.par_sort_unstable();
    (names, all)
}

/// The leads go by the places of their names in the list that comes with them.
fn in_summary<'s>(program: &Program, summary: &'s Summary, index: u32) -> (Vec<&'s LockName>, Vec<Lead>) {
    let (mut names, mut leads, mut numbering) = (Vec::new(), Vec::new(), Numbering::default());
    let shared = |lock| {
        (0..).zip(summary.names_of(lock)).filter(|(_, named)| summary.has_threads || !named.name.is_local())
    };
    for (pair_index, pair) in (0..).zip(&summary.pairs) {
        let is_edge = |wanted: &Lock| wanted.kind == LockKind::Event || !waits_for_itself(summary, pair);
        let Some(wanted) = pair.wanted.filter(is_edge) else { continue };
        for (held_index, held) in (0..).zip(&pair.held).filter(|(_, held)| held.how != Hold::Promised) {
            let way = Way::unweighed(summary, pair, held);
            let Some(way) = way.filter(|_| !summary.terms.is_same_lock(held.lock, wanted)) else { continue };
            for ((from_index, from), (to_index, to)) in
                shared(held.lock).flat_map(|from| shared(wanted).map(move |to| (from, to)))
            {
                let is_one =
                    summary.terms.bare(from.object) == summary.terms.bare(to.object) && from.name == to.name;
                if !is_one && !is_idle_init(program, summary, &way, &to.name) {
                    leads.push(Lead {
                        names: [from, to].map(|end| numbering.place(&mut names, &end.name)),
                        summary: index,
                        pair: pair_index,
                        held: held_index,
                        objects: [from_index, to_index],
                    });
                }
            }
        }
    }
    (names, leads)
}

/// Whether the wanted class must be initialised already, since the thread came through its code.
fn is_idle_init(program: &Program, summary: &Summary, way: &Way<'_>, wanted: &LockName) -> bool {
    let (LockKind::Init, Anchor::Class(class)) = (wanted.kind, wanted.anchor) else { return false };
    let frame = summary.frame(way.pair.at.frame);
    // A thread that an initialiser starts is the one kind that runs before the class is ready.
    let is_early = program.method(summary.method(frame.root)).is_class_initialiser();
    let frames = summary.frames_up(way.pair.at);
    let own_frames = frames.take_while(|other| !is_early || other.strand == frame.strand);
    let mut classes = own_frames
        .filter(|frame| matches!(frame.via, Via::Entry | Via::Call { .. }))
        .map(|frame| program.owner(frame.method));
    classes.any(|user| program.hierarchy.is_subtype(program.class_name(user), class))
}
