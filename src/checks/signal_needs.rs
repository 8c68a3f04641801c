//! The locks and waits that lie on a thread's ways to a signal.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use crate::lift::ir::{OpIndex, OpKind};
use crate::models::MethodModel;
use crate::program::{Callee, Code, Program};
use crate::summary::{LockName, Pair, Place, Summary};

#[derive(Default)]
pub struct Needs<'s> {
    pub on_all_ways: Vec<&'s LockName>,
    pub on_some_ways: Vec<&'s LockName>,
}

pub fn needs_by_signal<'s>(program: &Program, summary: &'s Summary) -> FxHashMap<Place, Needs<'s>> {
    let mut all = FxHashMap::<_, Needs<'s>>::default();
    let mut on_some_ways = FxHashMap::<_, BTreeSet<Place>>::default();
    for pair in &summary.pairs {
        let Some(wanted) = pair.wanted else { continue };
        for signal in pair.held.iter().filter(|held| held.how.is_signal()).map(|held| held.at) {
            let names = summary.names_of(wanted).iter().map(|named| &named.name);
            match is_unavoidable(program, summary, pair, signal) {
                true => all.entry(signal).or_default().on_all_ways.extend(names),
                false => {
                    names.for_each(|name| _ = on_some_ways.entry((signal, name)).or_default().insert(pair.at))
                }
            }
        }
    }
    for ((signal, name), places) in on_some_ways {
        let needs = all.entry(signal).or_default();
        needs.on_some_ways.push(name);
        needs.on_all_ways.extend(bar_all_ways(program, summary, places, signal).then_some(name));
    }
    for needs in all.values_mut() {
        needs.on_all_ways.sort_unstable();
        needs.on_all_ways.dedup();
    }
    all
}

/// Whether every way to the signal passes one of the places, as when both branches of an `if` take one lock.
fn bar_all_ways(program: &Program, summary: &Summary, mut places: BTreeSet<Place>, signal: Place) -> bool {
    // A callee's frame comes after its caller's.
    while let Some(&Place { frame, .. }) = places.last().filter(|place| place.frame >= signal.frame) {
        let code = program.code(summary.method(frame));
        let own = places.split_off(&Place { frame, op: None });
        let bars = own
            .iter()
            .map(|place| place.op)
            .collect::<Option<Vec<_>>>()
            .map(|ops| with_like_calls(code, &ops));
        let is_barred = |end| bars.as_ref().is_none_or(|bars| !code.body.leads(None, end, bars));
        if frame == signal.frame {
            return signal.op.is_some_and(is_barred);
        }
        if code.body.indexed_ops().all(|(end, op)| op.kind != OpKind::Return || is_barred(end)) {
            places.extend(summary.frame(frame).caller);
        }
    }
    false
}

/// A walk follows only the first of the calls that run one method on one object.
fn with_like_calls(code: Code<'_>, ops: &[OpIndex]) -> Vec<OpIndex> {
    let receiver = |op| code.operands(op).first().map(|&value| code.body.value(value));
    let are_alike = |a, b| {
        code.callee_at(a).is_some()
            && code.body.op(a).kind == code.body.op(b).kind
            && receiver(a) == receiver(b)
    };
    let all = code.body.indexed_ops().map(|(op, _)| op);
    all.filter(|&op| ops.iter().any(|&known| known == op || are_alike(known, op))).collect()
}

/// Whether every way to the signal at `signal` passes the pair.
pub fn is_unavoidable(program: &Program, summary: &Summary, pair: &Pair, signal: Place) -> bool {
    let body = |place: Place| &program.method(summary.method(place.frame)).body;
    // A lock that was held before the signal's method began is in a frame above it.
    let Some(depth) = summary.stack(pair.at).position(|place| place.frame == signal.frame) else {
        return true;
    };
    // A consumer makes room for one item at a time, so it needs what each turn of its loop needs.
    let is_room = pair.held.iter().any(|held| held.at == signal && summary.terms.is_room(held.lock.object));
    let is_in_signalling_call = summary.stack(pair.at).nth(depth) == Some(signal);
    summary.stack(pair.at).take(depth + 1).all(|place| match (place.op, signal.op) {
        (Some(op), Some(signal_op)) if place.frame == signal.frame => {
            op == signal_op
                || !body(place).leads(None, signal_op, &[op])
                || (is_room && is_in_each_turn(program.code(summary.method(place.frame)), op, signal_op))
        }
        (op, _) => op.is_none_or(|op| {
            body(place).block_at(op).is_unconditional()
                || leads_to_signal(program, summary, place, is_in_signalling_call)
        }),
    })
}

/// Whether a loop gets to `op` each time that it has got an item from `take`.
fn is_in_each_turn(code: Code<'_>, op: OpIndex, take: OpIndex) -> bool {
    code.body.share_loop(take, op) && code.body.is_as_sure_as(op, take) && !code.is_in_handler(op)
}

/// Whether every signal that the op's method gives, itself or `by_helpers`, comes after the op.
fn leads_to_signal(program: &Program, summary: &Summary, place: Place, by_helpers: bool) -> bool {
    let code = program.code(summary.method(place.frame));
    let is_signal = |code: Code<'_>, op| code.model_at(op).is_some_and(MethodModel::can_signal);
    let calls_signal = |op| {
        let helper = code.callee_at(op).and_then(Callee::only_target).map(|helper| program.code(helper));
        helper.is_some_and(|helper| helper.body.indexed_ops().any(|(op, _)| is_signal(helper, op)))
    };
    let ops = 0..code.body.ops.len() as OpIndex;
    let is_direct = !by_helpers || ops.clone().any(|op| is_signal(code, op));
    let mut signals =
        ops.filter(|&op| if is_direct { is_signal(code, op) } else { calls_signal(op) }).peekable();
    signals.peek().is_some() && signals.all(|signal| !code.body.leads(None, signal, place.op.as_slice()))
}
