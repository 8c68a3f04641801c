//! How much must go right for a thread to get from a lock that it holds to the one that it wants.
//!
//! The weights come from labelled findings: the more strain, the more often a finding is false.

use super::graph::Way;
use crate::lift::ir::OpIndex;
use crate::limits::WEIGHED_CALLS;
use crate::name::Name;
use crate::program::{Code, FieldId, Program};
use crate::summary::{Certainty, Held, Pair, Summary, Term, Via};

const OF_BRANCH: u32 = 1;
/// For a branch beside the one that led to the held lock, which is then taken on some paths only.
const OF_SECOND_CHOICE: u32 = 2;
/// For one case of a switch, one branch of a very long method, and code that runs once.
const OF_SPECIAL_CASE: u32 = 3;
const OF_FAILURE: u32 = 4;
const OF_GUESS: u32 = 2;
/// For a cycle of which one side only is lazy.
pub const OF_LATE_START: u32 = 2;
const CALLS_PER_POINT: u32 = 4;

/// A long chain of plain calls, or of branches inside one class, adds only so much.
const MOST_FOR_LENGTH: u32 = 3;
const MOST_FOR_OWN_BRANCHES: u32 = 5;
const MOST_INSIDE_ONE_CLASS: u32 = 3;
const MANY_BLOCKS: usize = 80;

pub struct Strain {
    pub sum: u32,
    pub is_lazy: bool,
}

impl Strain {
    pub fn of(program: &Program, summary: &Summary, pair: &Pair, held: &Held) -> Strain {
        let (mut calls, mut own_branches, mut strain) = (0, 0, 0);
        let (mut callee, mut leaves_class, mut is_lazy) = (None, false, false);
        for place in summary.stack(pair.at).take(WEIGHED_CALLS) {
            let (frame, code) = (summary.frame(place.frame), program.code(summary.method(place.frame)));
            let is_own_call = callee.is_none_or(|callee| callee == code.class_name());
            leaves_class |= !is_own_call;
            is_lazy |=
                place.frame >= held.at.frame && place.op.is_some_and(|op| code.body.block_at(op).is_rare());
            let is_chosen = |op| !code.body.block_at(op).is_unconditional();
            match place.op.filter(|&op| is_chosen(op)).map(|op| of_branches(code, op)) {
                None => {}
                Some(_) if place.frame == held.at.frame && held.at.op.is_some_and(is_chosen) => {
                    strain += if leaves_class { OF_SECOND_CHOICE } else { 0 }
                }
                Some(OF_BRANCH) if is_own_call => own_branches += OF_BRANCH,
                Some(more) => strain += more,
            }
            if place.frame == held.at.frame {
                break;
            }
            if let Via::Call { certainty, .. } = frame.via {
                strain += match certainty {
                    Certainty::Certain | Certainty::Sole => 0,
                    Certainty::Guess => OF_GUESS,
                    Certainty::Remote => OF_GUESS + 1,
                };
            }
            calls += 1;
            callee = Some(code.class_name());
        }
        let plain = own_branches.min(MOST_FOR_OWN_BRANCHES) + (calls / CALLS_PER_POINT).min(MOST_FOR_LENGTH);
        Strain { sum: strain + if leaves_class { plain } else { plain.min(MOST_INSIDE_ONE_CLASS) }, is_lazy }
    }
}

/// Whether both ways guess that one field holds one class.
pub fn share_a_guess(a: &Way<'_>, b: &Way<'_>) -> bool {
    a.guesses > 0 && b.guesses > 0 && guesses(a).any(|own| guesses(b).any(|other| own == other))
}

fn guesses(way: &Way<'_>) -> impl Iterator<Item = (FieldId, Name)> {
    let (summary, terms) = (way.summary, &way.summary.terms);
    let under_lock = summary.frames_below(way.held.at.frame, way.pair.at).take(WEIGHED_CALLS);
    under_lock.filter(|frame| frame.via.is_guess()).filter_map(|frame| {
        match terms.term(*terms.env(frame.env).args.first()?) {
            Term::As(object, class) if let Term::Field(_, field) = terms.term(object) => Some((field, class)),
            _ => None,
        }
    })
}

fn of_branches(code: Code<'_>, op: OpIndex) -> u32 {
    let block = code.body.block_at(op);
    match block {
        _ if block.only_throws() => OF_FAILURE,
        _ if block.is_rare() || block.is_special_case() || code.body.blocks.len() > MANY_BLOCKS => {
            OF_SPECIAL_CASE
        }
        _ => OF_BRANCH,
    }
}
