//! The other side of a wait: a thread holds an event from the time that it sets out to signal it.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::Traits;
use super::exchanges::Exchange;
use super::heap::Obj;
use super::pairs::*;
use super::walk::{Point, Walk};
use crate::lift::ir::{Body, OpIndex};
use crate::limits::NEARBY_CALLS;

/// The signals that one frame gives, by itself or through its callees.
pub(super) struct Owed<'p> {
    body: &'p Body,
    /// Each with the blocks that lead to it.
    signals: Vec<(Held, Vec<bool>)>,
    /// For these and for its callers' signals.
    changes: Vec<Change>,
}

/// The ops of a frame after which the thread owes a signal, or no longer does.
struct Change {
    signal: Held,
    takes: SmallVec<[OpIndex; 2]>,
    gives: SmallVec<[OpIndex; 2]>,
    /// A caller has announced it, and this frame is the call that gives it.
    is_settled_here: bool,
}

impl Owed<'_> {
    /// The point, holding the signals that are still to come after it.
    #[inline]
    pub fn added_to<'a>(&self, point: &'a Point) -> Cow<'a, Point> {
        if self.signals.is_empty() && self.changes.is_empty() {
            Cow::Borrowed(point)
        } else {
            self.changed(point)
        }
    }

    fn changed<'a>(&self, point: &'a Point) -> Cow<'a, Point> {
        let mut point = Cow::Borrowed(point);
        for (owed, is_before) in &self.signals {
            let comes_later = point.place.op.zip(owed.at.op).is_none_or(|(here, signal)| {
                let block = self.body.block_of(here);
                is_before[block as usize] || (block == self.body.block_of(signal) && here <= signal)
            });
            if comes_later {
                point.to_mut().state.held.edit().push(*owed);
            }
        }
        let Some(here) = point.place.op else { return point };
        for Change { signal, takes, gives, is_settled_here } in &self.changes {
            let Some(index) = point.state.held.iter().position(|held| held == signal) else { continue };
            let is_to_come = |&give: &OpIndex| give == here || self.body.leads(Some(here), give, &[]);
            if *is_settled_here && !gives.iter().any(is_to_come) {
                point.to_mut().state.held.edit().remove(index);
            } else if takes.iter().any(|&take| self.body.leads(Some(take), here, gives)) {
                point.to_mut().state.held.edit()[index].how = Hold::Owed;
            }
        }
        point
    }
}

impl<'p> Walk<'_, 'p> {
    pub(super) fn owed_signals(&mut self, start: &Point) -> Owed<'p> {
        let frame = self.frame(start.place.frame);
        let body = self.heap.code(frame.env).body;
        let mut owed = Owed { body, signals: Vec::new(), changes: Vec::new() };
        let announces = frame.is_own && !self.is_exhaustive;
        let inherited = || start.state.held.iter().filter(|held| held.how.is_signal());
        if !self.summariser.reach.traits(frame.method).intersects(Traits::SIGNALS | Traits::TAKES)
            || (!announces && inherited().next().is_none())
        {
            return owed;
        }
        let gives = self.exchanges_in(frame.env, Traits::SIGNALS, 0);
        for give in gives.iter().filter(|_| announces) {
            let point = Point { place: Place { op: Some(give.op), ..start.place }, ..start.clone() };
            let how = if give.gives_back { Hold::Promised } else { Hold::Owed };
            let signal = self.signal(&point, give.event, how);
            // What a consumer does with one item comes before it makes room for the next.
            // And the whole of a loop comes before a signal that follows it.
            let before = || match self.heap.is_room(give.event) || !body.block_at(give.op).in_loop() {
                true => body.blocks_leading_to(give.op),
                false => body.blocks_before(give.op),
            };
            owed.signals.extend(signal.map(|signal| (signal, before())));
        }
        let signals = || inherited().chain(owed.signals.iter().map(|(signal, _)| signal));
        let takes = match signals().any(|signal| signal.how == Hold::Promised) {
            true => self.exchanges_in(frame.env, Traits::TAKES, 0),
            false => Vec::new(),
        };
        for &signal in signals() {
            let ops = |exchanges: &[Exchange]| -> SmallVec<[OpIndex; 2]> {
                let same = exchanges.iter().filter(|it| self.is_same_event(it.event, signal.lock.object));
                same.map(|it| it.op).collect()
            };
            let (mut takes, gives) = (ops(&takes), ops(&gives));
            takes.retain(|take| signal.how == Hold::Promised && !gives.contains(take));
            let is_settled_here = !gives.is_empty() && self.is_last_to_give(start.place, signal.at);
            if is_settled_here || !takes.is_empty() {
                owed.changes.push(Change { signal, takes, gives, is_settled_here });
            }
        }
        owed
    }

    /// Whether the frame is called once from the op that was announced, and no frame between them signals later.
    fn is_last_to_give(&self, start: Place, announced: Place) -> bool {
        let signals_later = |place: Place| {
            let method = self.summary.method(place.frame);
            let mut steps = self.summariser.reach.plan(method).iter();
            let body = &self.heap.program.method(method).body;
            steps.any(|step| step.traits.contains(Traits::SIGNALS) && body.leads(place.op, step.op, &[]))
        };
        let mut callers = self.summary.stack(start).skip(1).take(NEARBY_CALLS.into());
        let body = &self.heap.program.method(self.summary.method(announced.frame)).body;
        callers.find(|&place| place == announced || signals_later(place)) == Some(announced)
            && announced.op.is_none_or(|op| !body.block_at(op).in_loop())
    }

    /// Records a signal that no caller has announced. It needs every lock that is held already.
    pub(super) fn signal(&mut self, point: &Point, event: Obj, how: Hold) -> Option<Held> {
        let owed = Held { lock: Lock { object: event, kind: LockKind::Event }, at: point.place, how };
        let held = &point.state.held;
        let is_announced =
            held.iter().any(|held| held.how.is_signal() && self.heap.is_same_lock(held.lock, owed.lock));
        if is_announced || owed.lock.object == Obj::UNKNOWN || !self.frame(point.place.frame).is_own {
            return None;
        }
        self.summary.signals.push(Signal { object: owed.lock.object, at: point.place });
        let is_needed = |&(index, needed): &(usize, &Held)| {
            needed.lock.kind != LockKind::Event
                && needed.how != Hold::Reentered
                && self.heap.reentered(&held[..index], needed.lock).is_none()
        };
        for (index, needed) in held.iter().enumerate().filter(is_needed) {
            let before = held[..index]
                .iter()
                .filter(|held| held.lock.kind != LockKind::Event)
                .copied()
                .chain([owed])
                .collect();
            self.summary.pairs.push(Pair {
                at: needed.at,
                held: before,
                thread: point.state.thread,
                wanted: Some(needed.lock),
                blocks: None,
                is_retaken: false,
            });
        }
        Some(owed)
    }
}
